package org.curvedesk.importing.yields;

import java.net.URI;
import java.time.Duration;
import org.curvedesk.curve.Compounding;
import org.curvedesk.curve.QuoteType;
import org.curvedesk.importing.cells.Download;
import org.curvedesk.importing.cells.TenorUnit;

/** Curves that their publishers offer for download. Both are zero rates in percent, continuously compounded. */
public enum OfficialSource {
    ECB(
            "ECB: euro-area AAA curve",
            "ecb-aaa-spot.csv",
            "https://data-api.ecb.europa.eu/service/data/YC/B.U2.EUR.4F.G_N_A.SV_C_YM.SR_3M+SR_6M+SR_1Y+SR_2Y+SR_3Y+SR_5Y+SR_7Y+SR_10Y+SR_15Y+SR_20Y+SR_30Y?format=csvdata&detail=dataonly"),
    FEDERAL_RESERVE(
            "Federal Reserve: US zero curve",
            "feds200628.csv",
            "https://www.federalreserve.gov/data/yield-curve-tables/feds200628.csv");

    /** How both are read. */
    public static final ImportOptions OPTIONS =
            ImportOptions.of(TenorUnit.YEARS, Units.PERCENT, QuoteType.ZERO, Compounding.CONTINUOUS);

    private final String title;
    private final String fileName;
    private final String address;

    OfficialSource(String title, String fileName, String address) {
        this.title = title;
        this.fileName = fileName;
        this.address = address;
    }

    public String title() {
        return title;
    }

    public Download download() {
        return new Download(URI.create(address), fileName, Duration.ofSeconds(60));
    }
}
