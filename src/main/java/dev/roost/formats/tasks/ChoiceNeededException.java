package dev.roost.formats.tasks;

import dev.roost.model.BadInputException;

/** The file can be read once a person has made a choice, which a page can offer from the layout. */
public final class ChoiceNeededException extends BadInputException {
    private static final long serialVersionUID = 1L;

    /** The option that is needed. */
    public enum Choice {
        CRS,
        COLUMNS,
        SWAP
    }

    private final Choice choice;
    private final transient Layout layout;

    ChoiceNeededException(String message, Choice choice, Layout layout) {
        super(message);
        this.choice = choice;
        this.layout = layout;
    }

    public Choice choice() {
        return choice;
    }

    public Layout layout() {
        return layout;
    }

    @Override
    public ChoiceNeededException at(String place) {
        return new ChoiceNeededException(place + ": " + getMessage(), choice, layout);
    }
}
