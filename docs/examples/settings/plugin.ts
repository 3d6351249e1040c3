import { print, PROPERTY_HINT_RANGE, tool, TYPE_INT } from "pozzo";
import { EditorInterface, EditorPlugin } from "pozzo/editor";

const GREETING = "greeter/greeting";
const TIMES = "greeter/times";

@tool
export default class GreeterPlugin extends EditorPlugin {
  _enterTree(): void {
    const settings = EditorInterface.getEditorSettings();
    // A value that the user has chosen stays.
    settings.setInitialValue(GREETING, "Hello");
    settings.setInitialValue(TIMES, 1);
    settings.addPropertyInfo({ name: TIMES, type: TYPE_INT, hint: PROPERTY_HINT_RANGE, hintString: "1,5" });
    settings.settingsChanged.connect(() => {
      if (settings.checkChangedSettingsInGroup("greeter/")) print(`Greeter now says: ${this.message()}`);
    });

    EditorInterface.getCommandPalette().addCommand("Greet", "greeter/greet", this.greet);
  }

  message(): string {
    const settings = EditorInterface.getEditorSettings();
    return `${settings.getSetting<string>(GREETING)}! `.repeat(settings.getSetting<number>(TIMES)).trim();
  }

  greet(): void {
    print(this.message());
  }
}
