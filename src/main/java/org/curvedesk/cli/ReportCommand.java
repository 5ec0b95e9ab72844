package org.curvedesk.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.curvedesk.analysis.Results;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.cli.option.DataOptions;
import org.curvedesk.cli.option.DebtOptions;
import org.curvedesk.cli.option.ModelOptions;
import org.curvedesk.cli.option.Voice;
import org.curvedesk.curve.Frequency;
import org.curvedesk.export.OfficeTemplate;
import org.curvedesk.export.ReportFormat;
import org.curvedesk.export.SafeFile;
import org.curvedesk.feature.PaneSpec;
import org.curvedesk.feature.data.DataExhibits;
import org.curvedesk.feature.list.Features;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Progress;
import org.curvedesk.report.Report;
import org.curvedesk.study.CurrentStrategy;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyData;
import org.curvedesk.study.StudyFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description = {
            "Writes a report as Word, PowerPoint, PDF or Excel.",
            "FILE is a saved study, which brings its own settings, or yields, which take the data and model options and those of car."
        })
final class ReportCommand implements Callable<Integer> {
    private static final Set<String> WITH_A_STUDY =
            Set.of("--out", "--panes", "--title", "--data", "--save", "--brief", "--since", "--template");

    @Mixin
    private DataOptions dataOptions;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Ends in .docx, .pptx, .pdf or .xlsx; repeatable.")
    private List<Path> targets = new ArrayList<>();

    @Option(
            names = "--panes",
            split = ",",
            paramLabel = "PANE",
            description = "See the command panes; or all. By default the study's choice, or the usual ones.")
    private List<String> panes = new ArrayList<>();

    @Option(names = "--title", paramLabel = "TEXT", description = "The report's title.")
    private @Nullable String title;

    @Option(
            names = "--data",
            paramLabel = "FILE",
            description = "Newer yields for the study, which is fitted again; repeatable.")
    private List<Path> newer = new ArrayList<>();

    @Option(names = "--save", paramLabel = "STUDY", description = "Also save the fitted study, as a .curvedesk file.")
    private @Nullable Path saveAs;

    @Option(
            names = "--brief",
            description = "Only the briefing: a few pages that open with the finding. It needs a portfolio.")
    private boolean brief;

    @Option(
            names = "--since",
            paramLabel = "STUDY",
            description = "An earlier study; the briefing then says what has changed. With --data it is FILE itself.")
    private @Nullable Path earlier;

    @Option(
            names = "--template",
            paramLabel = "FILE",
            description = "The office's own .docx or .pptx, for fonts, colours and the master; one of each at most.")
    private List<Path> templateFiles = new ArrayList<>();

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private DebtOptions debt;

    @Mixin
    private Voice voice;

    private final Results results = new Results();

    @Override
    public Integer call() {
        List<ReportFormat> formats = targets.stream().map(ReportFormat::of).toList();
        if (saveAs != null && !StudyFile.isStudy(saveAs)) {
            throw new InputException("--save: a study's name must end in " + StudyFile.ENDING);
        }
        for (Path target : targets) {
            SafeFile.requireWritable(target);
            if (Stream.concat(dataOptions.files().stream(), newer.stream())
                    .anyMatch(source -> source.toAbsolutePath()
                            .normalize()
                            .equals(target.toAbsolutePath().normalize()))) {
                throw new InputException("--out: " + target + " is the data file; give the report another name");
            }
        }
        Map<ReportFormat, OfficeTemplate> templates = templates(formats);
        List<String> chosen = chosenPanes();
        if (brief && !chosen.isEmpty()) {
            throw new InputException("--brief has no panes; leave out --panes, or --brief");
        }
        Optional<Study> since = Optional.ofNullable(earlier).map(StudyFile::read);
        Study read = dataOptions.files().stream().anyMatch(StudyFile::isStudy) ? fromStudy() : fromYields();
        Study study = read.with(
                        Settings.REPORT_TITLE,
                        Objects.requireNonNullElse(title, read.settings().get(Settings.REPORT_TITLE)))
                .with(Settings.REPORT_PANES, chosen.isEmpty() ? read.settings().get(Settings.REPORT_PANES) : chosen)
                .with(Settings.EARLIER, since.or(() -> read.settings().get(Settings.EARLIER)));
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        Report report = voice.during(
                "Computing",
                progress -> brief
                        ? Report.brief(study, results, today, progress)
                        : Report.of(study, results, today, progress));
        voice.warn(report.warnings());
        for (int i = 0; i < targets.size(); i++) {
            formats.get(i).save(report, templates.get(formats.get(i)), targets.get(i), Progress.NONE);
            voice.tell("The report is in " + targets.get(i));
        }
        if (saveAs != null) {
            SafeFile.write(saveAs, out -> StudyFile.write(study, results.stored(study), out));
        }
        return 0;
    }

    private Map<ReportFormat, OfficeTemplate> templates(List<ReportFormat> formats) {
        Map<ReportFormat, OfficeTemplate> templates = new EnumMap<>(ReportFormat.class);
        for (Path file : templateFiles) {
            OfficeTemplate template = OfficeTemplate.read(file);
            targets.forEach(template::requireOtherThan);
            String kind = "--template: " + file + " is for " + template.format().title();
            if (!formats.contains(template.format())) {
                throw new InputException(
                        kind + ", but no --out ends in " + template.format().ending());
            }
            if (templates.put(template.format(), template) != null) {
                throw new InputException(kind + ", and so is another; give one of them");
            }
        }
        return templates;
    }

    private List<String> chosenPanes() {
        List<String> known = Features.panes().stream().map(PaneSpec::id).toList();
        List<String> unknown = panes.stream()
                .filter(pane -> !pane.equals("all") && !known.contains(pane))
                .toList();
        if (!unknown.isEmpty()) {
            throw new InputException(
                    "--panes: there is no pane " + Words.list(unknown) + "; the command panes lists them");
        }
        return panes.contains("all") ? known : panes;
    }

    private Study fromYields() {
        if (!newer.isEmpty()) {
            throw new InputException("--data replaces the yields of a saved study, and FILE is none");
        }
        Settings settings = debt.settings(modelOptions.seed());
        StudyData data = dataOptions.read(Frequency.MONTHLY, voice);
        if (brief || debt.given()) {
            Portfolio portfolio = debt.portfolio(dataOptions.dateOrder(), voice);
            data = dataOptions.endingFor(portfolio, data, voice);
            portfolio.outstandingOn(data.panel().lastDate()); // refuses before the fits
            settings = CurrentStrategy.resolved(
                    settings.with(Settings.PORTFOLIO, Optional.of(portfolio)),
                    data.panel().lastDate());
            if (settings.get(Settings.STRATEGIES).isEmpty()) {
                settings = CurrentStrategy.first(settings, data.panel().lastDate());
            }
        }
        if (settings.get(Settings.STRATEGIES).isEmpty()) {
            settings = settings.with(Settings.STRATEGIES, Settings.STRATEGIES.usual());
        }
        List<FittedModel> fits = modelOptions.fit(data.panel(), voice);
        return Study.of(
                data, fits, brief ? settings.with(Settings.FOCUS, fits.get(0).label()) : settings);
    }

    private Study fromStudy() {
        List<String> refused = voice.command.commandLine().getParseResult().matchedOptions().stream()
                .map(option -> option.longestName())
                .filter(name -> !WITH_A_STUDY.contains(name))
                .toList();
        if (dataOptions.files().size() > 1) {
            throw new InputException("give one study and no other FILE; newer yields go in --data");
        }
        if (!refused.isEmpty()) {
            throw new InputException("a study has its own settings, so " + Words.list(refused)
                    + " cannot be given; change them in the window");
        }
        Study saved = StudyFile.read(dataOptions.files().get(0));
        results.restore(saved, StudyFile.results(dataOptions.files().get(0)));
        Study study =
                newer.isEmpty() ? saved : saved.on(reloaded(saved.data())).with(Settings.EARLIER, Optional.of(saved));
        Settings settings = CurrentStrategy.moved(
                study.settings(),
                saved.data().panel().lastDate(),
                study.data().panel().lastDate());
        return voice.during("Fitting", new Study(study.data(), study.models(), settings)::fitted);
    }

    /** Nobody sees a preview here, so files that read differently from the study's are refused. */
    private StudyData reloaded(StudyData old) {
        StudyData data = StudyData.read(
                newer.stream().map(SourceFile::read).toList(), old.options(), old.continued(), Progress.NONE);
        if (!data.imported().conventions().equals(old.imported().conventions())) {
            throw new InputException(data.imported().source() + " does not read like the study's data. "
                    + DataExhibits.reading(data.imported().conventions()) + " The study's: "
                    + DataExhibits.reading(old.imported().conventions()) + " Use Reload data in the window to choose.");
        }
        voice.note(List.of("The sample is now " + data.panel() + "."));
        return data;
    }
}
