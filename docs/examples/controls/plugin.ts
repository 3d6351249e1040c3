import { Button, Control, Label, StyleBoxFlat, tool, VBoxContainer } from "pozzo";
import { EditorInterface, EditorPlugin } from "pozzo/editor";
import { Pad } from "./pad";

@tool
export default class PositionPad extends EditorPlugin {
  _enterTree() {
    const dock = new VBoxContainer();
    dock.name = "Pad";
    this.addControlToDock(EditorPlugin.DOCK_SLOT_RIGHT_BL, dock);

    const title = new Label();
    title.text = "Seen from above";
    title.themeTypeVariation = "HeaderSmall";
    const margins = new StyleBoxFlat();
    margins.drawCenter = false;
    margins.setContentMarginAll(6);
    title.addThemeStyleboxOverride("normal", margins);
    dock.addChild(title);

    const pad = new Pad();
    pad.sizeFlagsVertical = Control.SIZE_EXPAND_FILL;
    pad.mouseDefaultCursorShape = Control.CURSOR_CROSS;
    pad.clipContents = true;
    dock.addChild(pad);
    this.sceneChanged.connect(() => pad.queueRedraw());
    EditorInterface.getSelection().selectionChanged.connect(() => pad.queueRedraw());

    const refresh = new Button();
    refresh.text = "Refresh";
    refresh.icon = dock.getThemeIcon("Reload", "EditorIcons");
    refresh.pressed.connect(() => pad.queueRedraw());
    dock.addChild(refresh);
  }
}
