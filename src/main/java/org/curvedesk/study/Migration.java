package org.curvedesk.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.curvedesk.debt.frontier.Goal;
import org.curvedesk.debt.frontier.Reach;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.Demand;
import org.curvedesk.debt.strategy.Reaction;
import org.curvedesk.importing.yields.ImportedYields;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.macro.MacroModel;
import org.curvedesk.model.Refinement;

/** Brings the JSON of an older study up to today's format. */
final class Migration {
    static final int FORMAT = 3;

    private Migration() {}

    /** Changes the tree of {@code study.json} in place. */
    static JsonNode upgraded(JsonNode study) {
        if (study.path("format").asInt() < 2) {
            toFormat2(study.path("settings"));
        }
        if (study.path("format").asInt() < 3) {
            addImportChoices(study.path("options"));
            addEconomy(study.path("settings"));
            holdParameters(study.path("settings"));
            keepPoolMembers(study.path("models"));
            addBurnout(study.at("/settings/risk/terms/mortgages"));
            keepUnguarded(study.path("models"));
        }
        return study;
    }

    /** Reads {@code yields.json}. Before format 3 no note was a warning. */
    static ImportedYields readYields(byte[] json, int format) throws IOException {
        if (format >= 3) {
            return StudyJson.MAPPER.readValue(json, ImportedYields.class);
        }
        JsonNode tree = StudyJson.MAPPER.readTree(json);
        tree.path("notes").forEach(note -> ((ObjectNode) note).put("warns", false));
        return StudyJson.MAPPER.treeToValue(tree, ImportedYields.class);
    }

    private static void addImportChoices(JsonNode options) {
        if (options instanceof ObjectNode choices) {
            choices.putNull("dateOrigin").putNull("badCells").putArray("leftOut");
        }
    }

    private static void holdParameters(JsonNode settings) {
        if (settings.path("simulation") instanceof ObjectNode simulation) {
            simulation.put("parameterUncertainty", false);
        }
    }

    private static void toFormat2(JsonNode settings) {
        if (settings.path("cost") instanceof ObjectNode cost) {
            cost.put("coupons", Coupons.ANNUAL.name());
        }
        if (settings.path("portfolio") instanceof ObjectNode portfolio) {
            portfolio.set("unit", StudyJson.MAPPER.valueToTree(MoneyUnit.UNKNOWN));
            for (JsonNode position : portfolio.path("positions")) {
                ((ObjectNode) position).putNull("issued").putNull("issuePrice").putNull("firstRepayment");
            }
        }
    }

    /** Older fits had no guards, and keep their numbers. */
    private static void keepUnguarded(JsonNode models) {
        for (JsonNode model : models) {
            JsonNode choice = model.path("choice");
            if (choice.path("settings").path("refinements") instanceof ArrayNode refinements
                    && ModelCatalogue.find(choice.path("kind").asText())
                            .model()
                            .refinements()
                            .contains(Refinement.UNGUARDED)) {
                refinements.add(Refinement.UNGUARDED.name());
            }
        }
    }

    /** A certain economy, one currency, and home bills and bonds only. */
    private static void addEconomy(JsonNode settings) {
        if (settings.path("cost") instanceof ObjectNode cost && cost.path("economy") instanceof ObjectNode economy) {
            cost.putArray("instruments");
            cost.set("demand", StudyJson.MAPPER.valueToTree(Demand.UNLIMITED));
            economy.put("inflationPremium", 0.0)
                    .put("reserves", 0.0)
                    .set("macro", StudyJson.MAPPER.valueToTree(MacroModel.CERTAIN));
        }
        if (settings.path("frontier") instanceof ObjectNode frontier) {
            frontier.put("robust", false).putNull("guardrails");
            frontier.set("goal", StudyJson.MAPPER.valueToTree(Goal.USUAL));
            frontier.set("reach", StudyJson.MAPPER.valueToTree(Reach.GROSS));
        }
        for (JsonNode strategy : settings.path("strategies")) {
            ((ObjectNode) strategy).putObject("instruments");
            ((ObjectNode) strategy).set("reaction", StudyJson.MAPPER.valueToTree(Reaction.NONE));
        }
        if (settings.path("portfolio") instanceof ObjectNode portfolio) {
            portfolio.putArray("currencies");
            for (JsonNode position : portfolio.path("positions")) {
                ((ObjectNode) position).put("currency", "").putArray("schedule");
            }
        }
    }

    private static void keepPoolMembers(JsonNode models) {
        for (JsonNode model : models) {
            if (model.at("/choice/kind").asText().equals("pool")
                    && model.at("/choice/settings/refinements") instanceof ArrayNode refinements) {
                refinements.add(Refinement.WITHOUT_ROOT_WALK.name());
            }
        }
    }

    private static void addBurnout(JsonNode mortgages) {
        if (mortgages instanceof ObjectNode model) {
            model.put("burnout", 0.0).put("noticeMonths", 0).putObject("cohorts");
        }
    }
}
