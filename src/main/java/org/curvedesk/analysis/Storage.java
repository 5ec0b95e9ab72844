package org.curvedesk.analysis;

import java.util.Optional;

/**
 * How a study's file keeps an analysis's result.
 *
 * @param type records that read as JSON
 * @param model whose part of the analysis it is
 */
record Storage<R>(String analysis, Class<R> type, Optional<String> model) {
    String name() {
        return analysis + model.map(id -> "/" + id).orElse("");
    }
}
