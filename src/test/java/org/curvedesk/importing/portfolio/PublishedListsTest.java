package org.curvedesk.importing.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.curvedesk.base.InputException;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.instrument.Position;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One made-up debt, as offices of several kinds might publish it. */
class PublishedListsTest {
    private static final List<String> DEBT = List.of(
            "fixed 1400 4.25 2030-06-15",
            "fixed 600 0.125 2035-02-15",
            "bill 250  2026-09-30",
            "index-linked 360 0.5 2033-04-15");

    private static SourceFile file(String text) {
        return SourceFile.of("list", text.replace("¶", "\n").getBytes(StandardCharsets.UTF_8));
    }

    private static PortfolioReading read(String text) {
        return PortfolioImporter.read(PortfolioLayout.of(file(text), Progress.NONE), null);
    }

    private static List<String> terms(PortfolioReading reading) {
        return reading.portfolio().positions().stream()
                .map(position -> Stream.of(
                                PortfolioField.TYPE,
                                PortfolioField.NOTIONAL,
                                PortfolioField.COUPON,
                                PortfolioField.MATURITY)
                        .map(field -> PositionText.of(position, field))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private static double stated(PortfolioReading reading) {
        return reading.totals().get(reading.totals().size() - 1).stated();
    }

    static Stream<String> languages() {
        return Stream.of("""
                Umlaufende Bundeswertpapiere, Stand: 31.12.2025
                ISIN;Bezeichnung;Kupon in %;Fälligkeit;Umlaufvolumen in Mio. €;Inflationsausgleich
                Bundesanleihen
                DE0000000011;Bund 20;4,25;15.06.2030;1.400,0;
                DE0000000029;Bund 25;0,125;15.02.2035;600,0;
                Summe;;;;2.000,0;
                Unverzinsliche Schatzanweisungen
                DE0000000037;Bubill;-;30.09.2026;250,0;
                Inflationsindexierte Anleihen
                DE0000000045;iBund;0,5;15.04.2033;300,0;60,0
                Insgesamt;;;;2.550,0;60,0
                """, """
                Encours de la dette au 31 décembre 2025 (en millions d'euros)
                Code ISIN;Libellé;Encours;Coefficient d'indexation
                FR0000000011;OAT 4,25% 15 juin 2030;1 400;
                FR0000000029;OAT 0,125% 15 février 2035;600;
                FR0000000037;BTF 30 septembre 2026;250;
                FR0000000045;OAT€i 0,50% 15 avril 2033;300;1,2
                Total : 2 610 millions
                """, """
                Statsgæld pr. 31. december 2025
                Papir;Rente;Udløbsdato;Udestående, mio. EUR
                Statsobligationer;;;2.000,0
                A;4,25;15-06-2030;1.400,0
                B;0,125;15-02-2035;600,0
                Skatkammerbeviser;;;250,0
                C;;30-09-2026;250,0
                Inflationsindekserede obligationer;;;360,0
                D;0,5;15-04-2033;360,0
                """, """
                Peildatum;Soort;Lening;Uitstaand bedrag (€ mln);Vervaldatum;Coupon
                31-12-2025;DSL;A;1400;15-06-2030;4¼
                31-12-2025;DSL;B;600;15-02-2035;0 1/8%
                ;;;2000;;
                31-12-2025;DTC;C;250;30-09-2026;
                31-12-2025;Geïndexeerde obligatie;D;360;15-04-2033;½%
                ;;;610;;
                ;;;2610;;
                """, """
                Titoli in circolazione al 31/12/2025
                Codice ISIN;Tipo titolo;Scadenza;Cedola;Date cedole;Circolante (mln EUR);Circolante rivalutato
                IT0000000011;BTP;15/06/2030;4,25;15 giu - 15 dic;1400;
                IT0000000029;BTP Green;15/02/2035;0,125;15 feb - 15 ago;600;
                IT0000000037;BOT;30/09/2026;;;250;
                IT0000000045;BTP€i;15/04/2033;0,5;15 apr - 15 ott;300;360
                Totale;;;;;2550;2610
                """, """
                Deuda del Estado a 31 de diciembre de 2025
                Millones de euros
                Bonos y obligaciones
                Código;Cupón;Fecha de vencimiento;Saldo en circulación
                A;4,25;15/06/2030;1400
                B;0,125;15/02/2035;600
                Letras del Tesoro
                Código;Saldo en circulación;Vencimiento
                C;250;30/09/2026
                Obligaciones indexadas a la inflación
                Código;Saldo en circulación;Cupón;Vencimiento
                D;360;0,5;15/04/2033
                Total general;2610
                """);
    }

    static Stream<String> shapes() {
        return Stream.of("""
                Debt as at 31 December 2025,,,
                Security,Interest,Maturity,Amount
                ,rate,date,EUR m
                A,4.25,2030-06-15,1400
                B,0.125,2035-02-15,600
                Weighted,3.01,2031-11-08,2000
                Bill C,,2026-09-30,250
                Index-linked D,0.5,2033-04-15,360
                Total,2.4,2031-07-01,2610
                """, """
                Amounts outstanding in € million
                Date,4¼% Bond 15 Jun 2030,0 1/8% Bond 15 Feb 2035,2% Bond 15 Dec 2025,Bill 30 Sep 2026,½% Index-linked 15 Apr 2033,Total
                2025-11-30,1300,600,90,200,359,2549
                2025-12-31,1400,600,,250,360,2610
                """, """
                EUR million
                ISIN,XA0000000011,XA0000000029,XA0000000037,XA0000000045,Total
                Type,Bond,Bond,Bill,Linker,
                Coupon,4.25,0.125,,0.5,
                Maturity,2030-06-15,2035-02-15,2026-09-30,2033-04-15,
                2025-12-31,1400,600,250,360,2610
                2025-11-30,1300,600,200,359,2459
                """, """
                <?xml version="1.0"?>
                <debt asOf="2025-12-31" unit="EUR million">
                  <group name="Fixed-rate bonds">
                    <security><id>A</id><terms><coupon>4.25</coupon><maturityDate>2030-06-15</maturityDate></terms><nominal>1400</nominal></security>
                    <security><id>B</id><terms><coupon>0.125</coupon><maturityDate>2035-02-15</maturityDate></terms><nominal>600.000</nominal></security>
                  </group>
                  <group name="Treasury bills">
                    <security><id>C</id><maturityDate>2026-09-30</maturityDate><nominal>250</nominal></security>
                  </group>
                  <linkers><security id="D" coupon="0.5" maturityDate="2033-04-15" nominal="300" uplift="60"/></linkers>
                  <total>2610</total>
                </debt>
                """);
    }

    @ParameterizedTest
    @MethodSource({"languages", "shapes"})
    void everyKindGivesTheSameDebtDateUnitAndTotal(String text) {
        PortfolioReading reading = read(text);
        assertThat(terms(reading)).isEqualTo(DEBT);
        assertThat(reading.portfolio().asOf()).isEqualTo(LocalDate.of(2025, 12, 31));
        assertThat(reading.portfolio().unit()).isEqualTo(new MoneyUnit("EUR", MoneyUnit.Scale.MILLION));
        assertThat(stated(reading)).isEqualTo(2610);
        assertThat(reading.warnings()).isEmpty();
        assertThat(PortfolioLayout.recognise(file(text), Progress.NONE)).isPresent();
    }

    @Test
    void aHistoryIsReadOnItsLastDateUpToTheChosenOne() {
        PortfolioChoices choices = new PortfolioChoices(
                null, Map.of(), Map.of(), null, LocalDate.of(2025, 12, 15), null, MoneyUnit.UNKNOWN);
        for (String text : List.of(
                "Date,3% Bond 2030-06-15¶2025-10-31,1¶2025-11-30,2¶2025-12-31,3",
                "as of,id,coupon,maturity,nominal¶2025-10-31,A,3,2030-06-15,1¶2025-11-30,A,3,2030-06-15,2¶2025-12-31,A,3,2030-06-15,3")) {
            assertThat(terms(PortfolioImporter.read(PortfolioLayout.of(file(text), choices, Progress.NONE), null)))
                    .containsExactly("fixed 2 3 2030-06-15");
        }
    }

    @Test
    void aSecurityThatEqualsASumByChanceIsKept() {
        assertThat(read("name,coupon,maturity,nominal¶A,2,2030-01-31,100¶B,4,2032-01-31,100¶C,3,2040-01-31,200")
                        .portfolio()
                        .debt())
                .isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,coupon,maturity,nominal¶A,3,2028-06-15,400¶B,4,2033-06-15,350¶Kingdom,3.47,2033-06-15,750 | fixed | 750
            name,coupon,maturity,nominal¶A,3,5Y,400¶Of which held abroad,,,80                             | fixed | 400
            name,coupon,maturity,nominal¶A,3,5Y,400¶Total bonds,,,400¶B,1,6Y,70¶Total linkers,,,70        | index-linked | 70
            Debt to 31 December 2099¶name,coupon,maturity,nominal¶A,3,2090-06-15,400                      | fixed | 400
            name,coupon,maturity,nominal¶A,1,5Y,70¶Linkers,,,70¶B,3,6Y,400¶Bonds,,,400                    | index-linked | 70
            Bonds, bills¶name,coupon,maturity,nominal¶A,3,5Y,400                                          | fixed | 400
            id,coupon,maturity,Outstanding 31.12.2024,Outstanding 31.12.2025¶A,3,5Y,100,120               | fixed | 120
            id,coupon,maturity,2025-12-31,2025-11-30¶A,3,5Y,120,100                                       | fixed | 120
            id,coupon,maturity,Original amount,Amount bought back,Current amount¶A,3,5Y,100,20,80         | fixed | 80
            """)
    void onlyWhatIsOwedIsCounted(String text, String type, double amount) {
        assertThat(read(text).totals())
                .filteredOn(total -> total.type().equals(type))
                .extracting(TypeTotal::notional)
                .containsExactly(amount);
    }

    @Test
    void aTotalThatDiffersIsWarnedOf() {
        PortfolioReading reading =
                read("name,coupon,maturity,nominal¶A,2,2030-01-31,100¶B,4,2032-01-31,100¶Total,3,2031-01-31,260");
        assertThat(reading.portfolio().debt()).isEqualTo(200);
        assertThat(reading.warnings()).singleElement().asString().contains("260", "60 more");
    }

    @Test
    void aMarginInTheCouponMakesAFloatingBond() {
        Position floater = read("id;coupon;maturity;nominal¶A;6M Euribor + 35 bp;2030-01-31;100")
                .portfolio()
                .positions()
                .get(0);
        assertThat(floater.type()).isEqualTo(InstrumentType.FLOATING);
        assertThat(floater.spread()).isCloseTo(0.0035, within(1e-12));
        assertThat(floater.coupon()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,coupon,maturity,nominal¶A,3,5Y,9¶Second table¶Kennung,Ende,Menge,Satz¶B,6Y,2,4  | line 4: no column is known
            id,coupon,maturity,nominal (€ m)¶A,3,5Y,9¶id,coupon,maturity,nominal ($ m)¶B,3,6Y,2 | the currency $ differs from EUR
            id,coupon,maturity,nominal (m)¶A,3,5Y,9¶id,coupon,maturity,nominal (bn)¶B,3,6Y,2    | several scales
            id,coupon,maturity,nominal,In¶A,3,5Y,9,EUR¶B,3,6Y,2,JPY                             | the currency JPY differs from EUR
            id,coupon,maturity,nominal¶Bonds in EUR¶A,3,5Y,9¶Bonds in USD¶B,3,6Y,2              | the currency USD differs from EUR
            id,coupon,maturity,nominal¶Amortising loans¶A,3,5Y,9                                | 'Amortising loans' is unknown
            id,coupon,maturity,nominal¶Bills¶A,,6M,9¶Retail savings¶B,,2Y,2                     | 'Retail savings' is unknown
            id,coupon,maturity,nominal¶Bills¶A,,2026-06-30,9¶B,3,2036-06-30,2                   | runs too long for a bill
            id,coupon,maturity,nominal,In¶A,3,5Y,9,Euro¶B,3,6Y,2,US dollar                      | the currency $ differs from EUR
            Date,3% Bond 2030¶2025-12-31,3                                                      | must give its maturity date
            id,coupon,maturity,nominal¶Joukkolainat¶A,3,5Y,9¶Bills¶B,,6M,2                      | 'Joukkolainat' is unknown
            id,coupon,maturity,nominal¶Linkers,,,9¶A,1,5Y,9¶Savings,,,5¶B,3,6Y,2¶C,3,7Y,3       | 'Savings' is unknown
            id,coupon,maturity,nominal,uplift¶A,1,5Y,100,130                                    | may be the uplift alone
            id,coupon,issue date,maturity,nominal¶A,3,2020-01-31,5Y,9¶A,3,2020-01-31,5Y,9       | the id A is a duplicate
            id,coupon,issue date,maturity,nominal¶A,3,2020-01-31,5Y,9¶A,4,2021-01-31,5Y,9       | the id A is a duplicate
            <!DOCTYPE d [<!ENTITY e "5">]><d><b maturity="5Y" nominal="&e;" coupon="1"/></d>    | DOCTYPE
            """)
    void whatCannotBeDecidedIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,3M,10Y¶2025-12-31,2,3",
                "date,maturity,rate¶2025-12-31,10Y,3",
                "Yields¶date,3% Bond 2030-06-15¶2025-12-31,3"
            })
    void yieldsAreNoDebtList(String text) {
        assertThat(PortfolioLayout.recognise(file(text), Progress.NONE)).isEmpty();
    }

    @Test
    void aSecondSheetIsWarnedOfAndCanBeAdded() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            for (String sheet :
                    List.of("Bonds¶id,coupon,maturity,nominal¶A,3,5Y,900", "Bills¶id,maturity,nominal¶B,6M,100")) {
                List<String> lines = List.of(sheet.split("¶"));
                HSSFSheet added = book.createSheet(lines.get(0));
                for (int index = 1; index < lines.size(); index++) {
                    HSSFRow row = added.createRow(index);
                    Stream.of(lines.get(index).split(","))
                            .forEach(text -> row.createCell(row.getPhysicalNumberOfCells())
                                    .setCellValue(text));
                }
            }
            book.write(bytes);
        }
        PortfolioLayout layout = PortfolioLayout.of(SourceFile.of("d.xls", bytes.toByteArray()), Progress.NONE);
        assertThat(PortfolioImporter.read(layout, null).warnings())
                .singleElement()
                .asString()
                .contains("'Bonds+Bills'");
        assertThat(terms(PortfolioImporter.read(layout.with(PortfolioChoices.NONE.onSheet("Bonds+Bills")), null)))
                .containsExactly("fixed 900 3 5Y", "bill 100  6M");
    }
}
