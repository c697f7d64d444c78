package java.util;

/** Tells its observers of a change, the newest observer first. */
@Deprecated
public class Observable {
    private final List<Observer> observers = new ArrayList<>();
    private boolean isChanged;

    public void addObserver(Observer observer) {
        if (!observers.contains(Objects.requireNonNull(observer))) {
            observers.add(observer);
        }
    }

    public void deleteObserver(Observer observer) {
        observers.remove(observer);
    }

    public void deleteObservers() {
        observers.clear();
    }

    public int countObservers() {
        return observers.size();
    }

    public void notifyObservers() {
        notifyObservers(null);
    }

    public void notifyObservers(Object argument) {
        if (!isChanged) {
            return;
        }
        Observer[] present = observers.toArray(new Observer[0]);
        clearChanged();
        for (int index = present.length - 1; index >= 0; index--) {
            present[index].update(this, argument);
        }
    }

    public boolean hasChanged() {
        return isChanged;
    }

    protected void setChanged() {
        isChanged = true;
    }

    protected void clearChanged() {
        isChanged = false;
    }
}
