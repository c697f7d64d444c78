package java.time.format;

import java.time.ZoneId;
import java.time.temporal.TemporalField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parts in a row. An optional section is left out whole if any of them fails. */
record Section(List<Part> parts, boolean isOptional) implements Part {
    public boolean write(Writing out) {
        int start = out.text.length();
        out.optionalDepth += isOptional ? 1 : 0;
        for (Part part : parts) {
            if (!part.write(out)) {
                out.text.setLength(start);
                break;
            }
        }
        out.optionalDepth -= isOptional ? 1 : 0;
        return true;
    }

    public boolean read(Reading in) {
        if (!isOptional) {
            return readAll(in);
        }
        int start = in.position;
        Map<TemporalField, Long> fields = new LinkedHashMap<TemporalField, Long>(in.fields);
        ZoneId zone = in.zone;
        if (!readAll(in)) {
            in.position = start;
            in.fields = fields;
            in.zone = zone;
        }
        return true;
    }

    public String toString() {
        StringBuilder text = new StringBuilder();
        parts.forEach(text::append);
        return isOptional ? "[" + text + "]" : "(" + text + ")";
    }

    private boolean readAll(Reading in) {
        for (int index = 0; index < parts.size(); index++) {
            in.followsNumber = index > 0 && parts.get(index - 1) instanceof NumberPart;
            in.reservedDigits = 0;
            for (int next = index + 1; next < parts.size() && parts.get(next).fixedDigits() > 0; next++) {
                in.reservedDigits += parts.get(next).fixedDigits();
            }
            if (!parts.get(index).read(in)) {
                return false;
            }
        }
        return true;
    }
}
