package org.pushrod.studies.internal.sweep;

import java.util.List;
import org.pushrod.core.SceneException;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.core.internal.bind.Edit;
import org.pushrod.core.internal.bind.Place;
import org.pushrod.scene.internal.csv.CsvWriter;
import org.pushrod.studies.internal.trial.Faults;
import org.pushrod.studies.internal.trial.Knob;
import org.pushrod.studies.internal.trial.Setting;

/** One varied key, and the values that it takes. */
public sealed interface Axis {
    String key();

    /** The head of its column. */
    String heading();

    Edit edit(double value);

    /** As {@code --set} would take it, to the last bit. */
    String exact(double value);

    /** The number of its values on a grid, or 0 if it is drawn at random. */
    int levels();

    /** Reads the value of one {@code --vary}. */
    static Axis parse(BoundScene scene, String typed) {
        var setting = Setting.parse("--vary", typed, "clutch.torque=80mNm..110mNm:7");
        String text = setting.text();
        return Knob.reading("--vary", setting.key(), () -> {
            Knob knob;
            try {
                knob = new Knob(scene.tunable(setting.key()));
            } catch (SceneException e) {
                if (SpreadText.isRange(text)) {
                    throw e;
                }
                return Choice.of(scene, setting);
            }
            return text.contains("{") ? Choice.of(scene, setting) : SpreadText.numbers(knob, text);
        });
    }

    /** A key whose values are numbers, in SI units. */
    record Numeric(Knob knob, Spread spread) implements Axis {
        @Override
        public String key() {
            return knob.key();
        }

        @Override
        public String heading() {
            return CsvWriter.heading(key(), knob.unit());
        }

        @Override
        public Edit edit(double value) {
            return Edit.set(key(), value);
        }

        @Override
        public String exact(double value) {
            return knob.exact(value);
        }

        @Override
        public int levels() {
            return spread instanceof Spread.Grid grid ? grid.values().size() : 0;
        }
    }

    /** A key whose values are not numbers, such as threads or catalogue models. A value is the index of a word. */
    record Choice(String key, List<String> words) implements Axis {
        private static Choice of(BoundScene scene, Setting setting) {
            var choice = new Choice(setting.key(), SpreadText.list(setting.text()));
            Faults.readAll(
                    choice.words, word -> scene.with(List.of(Edit.set(choice.key, word, new Place("--vary", 0)))));
            return choice;
        }

        @Override
        public String heading() {
            return key;
        }

        @Override
        public Edit edit(double value) {
            return Edit.set(key, exact(value));
        }

        @Override
        public String exact(double value) {
            return words.get((int) value);
        }

        @Override
        public int levels() {
            return words.size();
        }
    }
}
