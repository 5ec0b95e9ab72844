package org.curvedesk.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import org.curvedesk.importing.portfolio.PortfolioField;
import org.curvedesk.importing.portfolio.PortfolioImporter;
import org.curvedesk.importing.portfolio.PositionText;
import org.curvedesk.instrument.Position;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.SampleFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"da-DK | 1,250 | 1.250", "de-DE | 1,250 | 1.250", "en-GB | 1.250 | 1,250", "de-CH | 1.250 | 1,250"
            })
    void threeDecimalsFollowTheLocaleOrAreQuestioned(String tag, String own, String other) {
        Position position = PortfolioImporter.read(SampleFile.PORTFOLIO.read(), Progress.NONE)
                .positions()
                .get(0);
        Locale usual = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag(tag));
        try {
            assertThat(Typed.number(own)).isEqualTo(1.25);
            assertThat(PositionText.edit(position, PortfolioField.NOTIONAL, own).notional())
                    .isEqualTo(1.25);
            assertThatThrownBy(() -> Typed.number(other)).hasMessageContaining("write 1250 or " + own);
            assertThatThrownBy(() -> PositionText.edit(position, PortfolioField.NOTIONAL, other))
                    .hasMessageContaining("write 1250 or " + own);
            assertThat(Typed.numbers("1.25 1,25 0.125 0,125")).containsExactly(1.25, 1.25, 0.125, 0.125);
            assertThat(Typed.number(Typed.text(-12.125)))
                    .as("what the window wrote itself")
                    .isEqualTo(-12.125);
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, usual);
        }
    }
}
