package java.lang;

import java.util.Objects;

public final class StackTraceElement implements java.io.Serializable {
    private final String className;
    private final String methodName;
    private final String fileName;
    private final int lineNumber;

    public StackTraceElement(String className, String methodName, String fileName, int lineNumber) {
        this.className = Objects.requireNonNull(className, "Declaring class is null");
        this.methodName = Objects.requireNonNull(methodName, "Method name is null");
        this.fileName = fileName;
        this.lineNumber = lineNumber;
    }

    /** The inverse of toString. */
    static StackTraceElement parse(String frame) {
        int open = frame.indexOf('(');
        int dot = frame.lastIndexOf('.', open);
        int colon = frame.lastIndexOf(':');
        int close = frame.length() - 1;
        boolean hasLine = colon > open && frame.charAt(close - 1) >= '0' && frame.charAt(close - 1) <= '9';
        String file = frame.substring(open + 1, hasLine ? colon : close);
        int line = hasLine ? Integer.parseInt(frame.substring(colon + 1, close)) : -1;
        return new StackTraceElement(frame.substring(0, dot), frame.substring(dot + 1, open), file, line);
    }

    public String getClassName() {
        return className;
    }

    public String getMethodName() {
        return methodName;
    }

    public String getFileName() {
        return fileName;
    }

    public int getLineNumber() {
        return lineNumber;
    }

    public boolean isNativeMethod() {
        return lineNumber == -2;
    }

    @Override
    public String toString() {
        String place = fileName == null ? "Unknown Source" : lineNumber < 0 ? fileName : fileName + ":" + lineNumber;
        return className + "." + methodName + "(" + (isNativeMethod() ? "Native Method" : place) + ")";
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof StackTraceElement && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }
}
