import { type Texture2D, tool } from "pozzo";
import { EditorInterface, EditorPlugin } from "pozzo/editor";
import GroupsScreen from "./groups_screen";
import MembersDock from "./members_dock";

/** The screen and the dock know nothing of each other. The plugin connects their signals. */
@tool
export default class GroupBrowserPlugin extends EditorPlugin {
  private readonly screen = new GroupsScreen();
  private readonly dock = new MembersDock();

  _enterTree(): void {
    EditorInterface.getEditorMainScreen().addChild(this.screen);
    this.addControlToDock(EditorPlugin.DOCK_SLOT_RIGHT_BL, this.dock);
    this.screen.groupChosen.connect(this.dock.showMembers);
    this.dock.memberChosen.connect((node) => EditorInterface.editNode(node));
    this.sceneChanged.connect(this.screen.refresh);
  }

  _hasMainScreen(): boolean {
    return true;
  }

  _makeVisible(visible: boolean): void {
    this.screen.visible = visible;
    if (visible) this.screen.refresh();
  }

  _getPluginName(): string {
    return "Groups";
  }

  _getPluginIcon(): Texture2D {
    return EditorInterface.getBaseControl().getThemeIcon("Groups", "EditorIcons");
  }
}
