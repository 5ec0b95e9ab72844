package org.curvedesk.chart;

import java.awt.Color;
import java.util.List;
import java.util.function.ToIntFunction;
import org.curvedesk.base.Words;

/** The charts' colours. The palette is Okabe and Ito's, which colour-blind readers can tell apart. */
public enum ChartTheme {
    LIGHT(
            0xFFFFFF,
            0x24292F,
            0x6E7781,
            0xE8EBEE,
            List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x7A5195, 0x8C6D31, 0x4D5B6B),
            List.of(0x5B3FA8, 0x1B9E9E, 0xC9A100, 0xB2285B, 0x5C7A1E, 0x7D8B99),
            List.of(0xE69F00, 0x35B779, 0x2A788E, 0x440154)),
    DARK(
            0x0D1117,
            0xE6EDF3,
            0x8B949E,
            0x242A32,
            List.of(0x56B4E9, 0xFF8A3D, 0x2FCB9B, 0xE69AC6, 0xF0E442, 0x4C8DDB, 0xB392F0, 0xC9A86A, 0xB8C4D1),
            List.of(0xA98BFF, 0x4FD1C5, 0xE8C547, 0xF2709C, 0xA3C957, 0xAAB6C3),
            List.of(0xFDE725, 0x5EC962, 0x2FA7C4, 0xA884E8));

    private final int ground;
    private final int text;
    private final int muted;
    private final int grid;

    private final List<Integer> palette;

    private final List<Integer> secondPalette;
    private final List<Integer> scale;

    ChartTheme(
            int ground,
            int text,
            int muted,
            int grid,
            List<Integer> palette,
            List<Integer> secondPalette,
            List<Integer> scale) {
        this.ground = ground;
        this.text = text;
        this.muted = muted;
        this.grid = grid;
        this.palette = palette;
        this.secondPalette = secondPalette;
        this.scale = scale;
    }

    /** The colour as CSS writes it. */
    public String web(Ink ink) {
        return Words.format("#%06x", colour(ink).getRGB() & 0xFFFFFF);
    }

    public Color colour(Ink ink) {
        return switch (ink.role()) {
            case OBSERVED -> text();
            case MUTED -> muted();
            case PALETTE -> new Color(palette.get((int) ink.position() % palette.size()));
            case SECOND_PALETTE -> new Color(secondPalette.get((int) ink.position() % secondPalette.size()));
            case SCALE -> onScale(ink.position());
        };
    }

    Color ground() {
        return new Color(ground);
    }

    Color text() {
        return new Color(text);
    }

    Color muted() {
        return new Color(muted);
    }

    Color grid() {
        return new Color(grid);
    }

    private Color onScale(double position) {
        double at = position * (scale.size() - 1);
        int below = Math.min((int) at, scale.size() - 2);
        return mix(new Color(scale.get(below)), new Color(scale.get(below + 1)), at - below);
    }

    /** This share of the way from one colour to another. */
    static Color mix(Color from, Color to, double share) {
        ToIntFunction<ToIntFunction<Color>> part =
                channel -> (int) Math.round((1 - share) * channel.applyAsInt(from) + share * channel.applyAsInt(to));
        return new Color(
                part.applyAsInt(Color::getRed), part.applyAsInt(Color::getGreen), part.applyAsInt(Color::getBlue));
    }
}
