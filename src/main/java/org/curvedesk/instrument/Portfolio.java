package org.curvedesk.instrument;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.curvedesk.base.InputException;

/** Outstanding debt, in one currency and one unit. */
public record Portfolio(String name, List<Position> positions) {
    public Portfolio {
        positions = List.copyOf(positions);
        Map<String, Position> byId = new HashMap<>();
        for (Position position : positions) {
            Position earlier = byId.putIfAbsent(position.id(), position);
            if (earlier != null) {
                throw new InputException(
                        position.place() + ": the id " + position.id() + " is a duplicate of " + earlier.place());
            }
        }
    }

    public double debt() {
        return positions.stream().mapToDouble(Position::notional).sum();
    }
}
