import { engineClass, property } from "../../core/declare";
import { FileDialog } from "../../scene";

/** A `FileDialog`, under the name that plugins use. */
@engineClass()
export class EditorFileDialog extends FileDialog {
  /** The opposite of `overwriteWarningEnabled`. */
  @property({ alias: true, shown: false, getter: "isOverwriteWarningDisabled" })
  get disableOverwriteWarning(): boolean {
    return !this.overwriteWarningEnabled;
  }

  set disableOverwriteWarning(isDisabled: boolean) {
    this.overwriteWarningEnabled = !isDisabled;
  }
}
