import { ConfirmationDialog, LineEdit, MenuButton, OptionButton, tool, VBoxContainer } from "pozzo";
import { EditorFileDialog, EditorInterface, EditorPlugin } from "pozzo/editor";

const RENAME = 0;
const OPEN = 1;

@tool
export default class DialogsExample extends EditorPlugin {
  _enterTree() {
    const menu = new MenuButton();
    menu.name = "Scene Tools";
    menu.text = "Scene Tools";
    menu.getPopup().addItem("Rename Root…", RENAME);
    menu.getPopup().addItem("Open Scene…", OPEN);
    menu.getPopup().idPressed.connect((id) => (id === RENAME ? this.askForName() : this.askForScene()));
    this.addControlToContainer(EditorPlugin.CONTAINER_TOOLBAR, menu);
  }

  askForName() {
    const root = EditorInterface.getEditedSceneRoot();
    if (!root) return;
    const field = new LineEdit();
    field.text = root.name;
    field.placeholderText = "New name";
    const letters = new OptionButton();
    letters.name = "Letters";
    letters.addItem("As typed");
    letters.addItem("Capitals");
    const form = new VBoxContainer();
    form.addChild(field);
    form.addChild(letters);

    const dialog = new ConfirmationDialog();
    dialog.title = "Rename Root";
    dialog.okButtonText = "Rename";
    dialog.addChild(form);
    dialog.registerTextEnter(field);
    field.textChanged.connect((text) => (dialog.getOkButton().disabled = !text));
    dialog.confirmed.connect(
      () => (root.name = letters.selected === 1 ? field.text.toUpperCase() : field.text),
    );
    dialog.visibilityChanged.connect(() => dialog.visible || dialog.queueFree());
    EditorInterface.popupDialogCentered(dialog);
  }

  askForScene() {
    const dialog = new EditorFileDialog();
    dialog.fileMode = EditorFileDialog.FILE_MODE_OPEN_FILE;
    dialog.addFilter("*.tscn", "Scenes");
    dialog.fileSelected.connect((path) => EditorInterface.openSceneFromPath(path));
    dialog.visibilityChanged.connect(() => dialog.visible || dialog.queueFree());
    EditorInterface.popupDialogCentered(dialog);
  }
}
