package org.curvedesk.study;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.forecast.Centre;
import org.curvedesk.forecast.OwnModel;
import org.curvedesk.forecast.OwnScenarios;
import org.curvedesk.forecast.Stress;
import org.curvedesk.instrument.Maturity;

/** How a study's records read as JSON. Their components' names are part of the file format: see docs/studies.md. */
final class StudyJson {
    static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModules(new Jdk8Module(), new JavaTimeModule(), ownTypes())
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .addMixIn(Centre.class, Centres.class)
            .addMixIn(Stress.class, Stresses.class)
            .addMixIn(SwapProgramme.class, Swaps.class)
            .addMixIn(Maturity.class, Maturities.class)
            .build();

    private StudyJson() {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(name = "model", value = Centre.Own.class),
        @JsonSubTypes.Type(name = "forwards", value = Centre.Forwards.class),
        @JsonSubTypes.Type(name = "view", value = Centre.View.class)
    })
    private interface Centres {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(name = "parallel", value = Stress.Parallel.class),
        @JsonSubTypes.Type(name = "steepening", value = Stress.Steepening.class),
        @JsonSubTypes.Type(name = "replay", value = Stress.Replay.class),
        @JsonSubTypes.Type(name = "worst", value = Stress.Worst.class)
    })
    private interface Stresses {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(name = "amount", value = SwapProgramme.Amount.class),
        @JsonSubTypes.Type(name = "steered", value = SwapProgramme.Steered.class)
    })
    private interface Swaps {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(name = "on", value = Maturity.On.class),
        @JsonSubTypes.Type(name = "after", value = Maturity.After.class)
    })
    private interface Maturities {}

    /** A panel as it is written. */
    record Rows(List<LocalDate> dates, List<Tenor> tenors, List<double[]> rows) {
        static Rows of(YieldPanel panel) {
            return new Rows(
                    panel.dates(),
                    panel.tenors(),
                    IntStream.range(0, panel.size()).mapToObj(panel::row).toList());
        }

        YieldPanel panel() {
            return YieldPanel.of(dates, tenors, rows.toArray(double[][]::new));
        }
    }

    /** A model is written as its name, and the user's own scenarios as themselves. */
    record Kind(@JsonValue Object written) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static Kind read(JsonNode node) throws IOException {
            return new Kind(node.isObject() ? MAPPER.treeToValue(node, OwnScenarios.class) : node.asText());
        }

        static Kind of(ModelKind kind) {
            return new Kind(kind.model() instanceof OwnModel own ? own.given().orElseThrow() : kind.id());
        }

        ModelKind kind() {
            return written instanceof OwnScenarios given
                    ? ModelCatalogue.own(given)
                    : ModelCatalogue.find(written.toString());
        }
    }

    private static SimpleModule ownTypes() {
        SimpleModule module = new SimpleModule();
        writeAs(module, Tenor.class, String.class, Tenor::toString, Tenor::parse);
        writeAs(module, ModelKind.class, Kind.class, Kind::of, Kind::kind);
        writeAs(module, YieldPanel.class, Rows.class, Rows::of, Rows::panel);
        writeAs(module, OwnScenarios.Rates.class, byte[].class, OwnScenarios.Rates::bytes, OwnScenarios.Rates::of);
        return module.addKeyDeserializer(Tenor.class, new KeyDeserializer() {
            @Override
            public Tenor deserializeKey(String key, DeserializationContext context) {
                return Tenor.parse(key);
            }
        });
    }

    private static <T, S> void writeAs(
            SimpleModule module, Class<T> type, Class<S> written, Function<T, S> to, Function<S, T> from) {
        module.addSerializer(type, new JsonSerializer<T>() {
            @Override
            public void serialize(T value, JsonGenerator out, SerializerProvider provider) throws IOException {
                provider.defaultSerializeValue(to.apply(value), out);
            }
        });
        module.addDeserializer(type, new JsonDeserializer<T>() {
            @Override
            public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
                return from.apply(context.readValue(in, written));
            }
        });
    }
}
