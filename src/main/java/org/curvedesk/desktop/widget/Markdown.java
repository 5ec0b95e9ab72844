package org.curvedesk.desktop.widget;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;

/** Sets a page of the manual as JavaFX text. A heading's id is its anchor. */
public final class Markdown {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private final Consumer<String> follow;

    /** {@code follow} is told the target of a link that is clicked. */
    public Markdown(Consumer<String> follow) {
        this.follow = follow;
    }

    public VBox page(String markdown) {
        VBox page = blocks(PARSER.parse(markdown));
        page.getStyleClass().add("manual");
        return page;
    }

    private static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    private VBox blocks(Node parent) {
        return new VBox(4, children(parent).stream().map(this::block).toArray(Region[]::new));
    }

    private Region block(Node node) {
        if (node instanceof TableBlock) {
            return table(children(node).stream()
                    .flatMap(part -> children(part).stream())
                    .map(Markdown::children)
                    .toList());
        }
        if (node instanceof ListBlock) {
            VBox list = new VBox(4);
            for (Node item : children(node)) {
                Label mark = new Label(
                        node instanceof OrderedList ? (list.getChildren().size() + 1) + "." : "•");
                mark.setMinWidth(22);
                list.getChildren().add(new HBox(mark, blocks(item)));
            }
            return list;
        }
        TextFlow flow = flow(node, List.of());
        if (node instanceof Heading heading) {
            flow.getStyleClass().add("heading-" + heading.getLevel());
            flow.setId(Controls.id(words(flow)));
        } else if (node instanceof FencedCodeBlock listing) {
            flow.getStyleClass().add("listing");
            flow.getChildren().add(text(listing.getLiteral().stripTrailing(), List.of("code")));
        }
        return flow;
    }

    /** A column's share of the width grows with the root of its longest text. */
    private GridPane table(List<List<Node>> rows) {
        GridPane grid = new GridPane();
        double[] weights = new double[rows.get(0).size()];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < weights.length; column++) {
                TextFlow cell = flow(rows.get(row).get(column), row == 0 ? List.of("strong") : List.of());
                cell.getStyleClass().add("manual-cell");
                grid.add(cell, column, row);
                weights[column] = Math.max(
                        weights[column], Math.sqrt(4 + Math.min(200, words(cell).length())));
            }
        }
        for (double weight : weights) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100 * weight / Arrays.stream(weights).sum());
            grid.getColumnConstraints().add(share);
        }
        return grid;
    }

    private static String words(TextFlow flow) {
        return flow.getChildren().stream().map(part -> ((Text) part).getText()).collect(Collectors.joining());
    }

    private TextFlow flow(Node node, List<String> styles) {
        return new TextFlow(inline(node, styles).toArray(Text[]::new));
    }

    private List<Text> inline(Node node, List<String> styles) {
        Function<String, List<String>> and =
                style -> Stream.concat(styles.stream(), Stream.of(style)).toList();
        if (node instanceof org.commonmark.node.Text plain) {
            return List.of(text(plain.getLiteral(), styles));
        }
        if (node instanceof Code code) {
            return List.of(text(code.getLiteral(), and.apply("code")));
        }
        if (node instanceof SoftLineBreak) {
            return List.of(text(" ", styles));
        }
        List<String> inner = node instanceof StrongEmphasis
                ? and.apply("strong")
                : node instanceof Emphasis ? and.apply("emphasis") : styles;
        List<Text> parts = children(node).stream()
                .flatMap(child -> inline(child, inner).stream())
                .toList();
        // Only links within the manual can be followed here.
        if (node instanceof Link link && !link.getDestination().contains("/")) {
            for (Text part : parts) {
                part.getStyleClass().add("link");
                part.setOnMouseClicked(event -> follow.accept(link.getDestination()));
            }
        }
        return parts;
    }

    private static Text text(String words, List<String> styles) {
        Text text = new Text(words);
        text.getStyleClass().addAll(styles);
        return text;
    }
}
