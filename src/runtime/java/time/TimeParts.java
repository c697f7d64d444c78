package java.time;

import static java.time.temporal.ChronoField.*;
import static java.time.temporal.ChronoUnit.*;

import java.time.temporal.Temporal;

/** The methods that every value with a time of day has for its fields and units. */
interface TimeParts<T extends Temporal> extends Movable<T> {
    default int getHour() {
        return (int) getLong(HOUR_OF_DAY);
    }

    default int getMinute() {
        return (int) getLong(MINUTE_OF_HOUR);
    }

    default int getSecond() {
        return (int) getLong(SECOND_OF_MINUTE);
    }

    default int getNano() {
        return (int) getLong(NANO_OF_SECOND);
    }

    default T withHour(int hour) {
        return with(HOUR_OF_DAY, hour);
    }

    default T withMinute(int minute) {
        return with(MINUTE_OF_HOUR, minute);
    }

    default T withSecond(int second) {
        return with(SECOND_OF_MINUTE, second);
    }

    default T withNano(int nano) {
        return with(NANO_OF_SECOND, nano);
    }

    default T plusHours(long amount) {
        return plus(amount, HOURS);
    }

    default T minusHours(long amount) {
        return minus(amount, HOURS);
    }

    default T plusMinutes(long amount) {
        return plus(amount, MINUTES);
    }

    default T minusMinutes(long amount) {
        return minus(amount, MINUTES);
    }

    default T plusSeconds(long amount) {
        return plus(amount, SECONDS);
    }

    default T minusSeconds(long amount) {
        return minus(amount, SECONDS);
    }

    default T plusNanos(long amount) {
        return plus(amount, NANOS);
    }

    default T minusNanos(long amount) {
        return minus(amount, NANOS);
    }
}
