package org.curvedesk.study;

import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.ImportOptions;
import org.curvedesk.importing.ImportedYields;
import org.curvedesk.importing.SourceFile;
import org.curvedesk.importing.YieldImporter;
import org.curvedesk.numerics.Progress;

/**
 * A yield file, the choices that it was read with, and the part of it that is used.
 *
 * @param panel the zero rates that models are fitted to
 */
public record StudyData(
        SourceFile file, ImportOptions options, ImportedYields imported, SampleSettings sample, YieldPanel panel) {
    public static StudyData read(SourceFile file, ImportOptions options, SampleSettings sample, Progress progress) {
        ImportedYields imported = YieldImporter.read(file, options, progress);
        return new StudyData(file, options, imported, sample, sample.apply(imported.zeroRates()));
    }

    public StudyData with(SampleSettings next) {
        return new StudyData(file, options, imported, next, next.apply(imported.zeroRates()));
    }
}
