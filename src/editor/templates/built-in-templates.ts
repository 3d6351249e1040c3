/** The templates that ship with the editor, by their path below a templates folder. */
export const BUILT_IN_TEMPLATES: Readonly<Record<string, string>> = {
  "Object/empty.ts": `// meta-description: A class with nothing in it.
// meta-default: true
import { _BASE_ } from "_BINDINGS_NAMESPACE_";

export default class _CLASS_ extends _BASE_ {}
`,

  "Node/default.ts": `// meta-description: A node with the two usual callbacks.
// meta-default: true
import { type float, _BASE_ } from "_BINDINGS_NAMESPACE_";

export default class _CLASS_ extends _BASE_ {
    /** Called once the node and its children are in the tree. */
    _ready(): void {}

    /** Called every frame, \`delta\` seconds after the last one. */
    _process(delta: float): void {}
}
`,

  "CharacterBody2D/basic_movement.ts": `// meta-description: Walks with the arrow keys and jumps with Space, seen from the side.
// meta-default: true
import { exportVar, type float, Input, _BASE_ } from "_BINDINGS_NAMESPACE_";

export default class _CLASS_ extends _BASE_ {
    /** Pixels a second. */
    @exportVar speed = 300;
    /** Pixels a second, upwards. */
    @exportVar jumpSpeed = 400;

    _physicsProcess(delta: float): void {
        if (!this.isOnFloor()) {
            this.velocity = this.velocity.add(this.getGravity().mul(delta));
        } else if (Input.isActionJustPressed("ui_accept")) {
            this.velocity = this.velocity.withY(-this.jumpSpeed);
        }

        // The ui_* actions need no setup. Add your own in Project Settings › Input Map.
        const direction = Input.getAxis("ui_left", "ui_right");
        this.velocity = this.velocity.withX(direction * this.speed);

        this.moveAndSlide();
    }
}
`,

  "CharacterBody3D/basic_movement.ts": `// meta-description: Walks with the arrow keys and jumps with Space. Forward is where the body faces.
// meta-default: true
import { exportVar, type float, Input, Vector3, _BASE_ } from "_BINDINGS_NAMESPACE_";

export default class _CLASS_ extends _BASE_ {
    /** Metres a second. */
    @exportVar speed = 5;
    /** Metres a second, upwards. */
    @exportVar jumpSpeed = 4.5;

    _physicsProcess(delta: float): void {
        if (!this.isOnFloor()) {
            this.velocity = this.velocity.add(this.getGravity().mul(delta));
        } else if (Input.isActionJustPressed("ui_accept")) {
            this.velocity = this.velocity.withY(this.jumpSpeed);
        }

        // The ui_* actions need no setup. Add your own in Project Settings › Input Map.
        const input = Input.getVector("ui_left", "ui_right", "ui_up", "ui_down");
        const direction = this.globalBasis.mul(new Vector3(input.x, 0, input.y)).normalized();
        this.velocity = direction.mul(input.length() * this.speed).withY(this.velocity.y);

        this.moveAndSlide();
    }
}
`,

  "EditorPlugin/plugin.ts": `// meta-description: The script that a plugin.cfg names.
// meta-default: true
import { tool } from "_BINDINGS_NAMESPACE_";
import { _BASE_ } from "_BINDINGS_NAMESPACE_/editor";

@tool
export default class _CLASS_ extends _BASE_ {
    _enterTree(): void {
        // Add docks, custom types and commands here.
    }

    _exitTree(): void {
        // The editor removes what you added. Undo anything else here.
    }
}
`,

  "EditorScript/editor_script.ts": `// meta-description: A one-off job on the open scene or the project.
// meta-default: true
import { print, tool } from "_BINDINGS_NAMESPACE_";
import { EditorInterface, _BASE_ } from "_BINDINGS_NAMESPACE_/editor";

@tool
export default class _CLASS_ extends _BASE_ {
    /** Called by File › Run in the Script screen. It may be async. */
    _run(): void {
        const root = EditorInterface.getEditedSceneRoot();
        print(root ? \`The root is \${root.name}.\` : "No scene is open.");
    }
}
`,

  "EditorInspectorPlugin/inspector_plugin.ts": `// meta-description: Adds controls to the Inspector. A plugin hands it to addInspectorPlugin.
// meta-default: true
import { type GodotObject, type int, Label, Node, tool } from "_BINDINGS_NAMESPACE_";
import { _BASE_ } from "_BINDINGS_NAMESPACE_/editor";

@tool
export default class _CLASS_ extends _BASE_ {
    /** Picks the objects that the other methods are called for. */
    _canHandle(object: GodotObject): boolean {
        return object instanceof Node;
    }

    /** Adds controls above the properties. */
    _parseBegin(object: GodotObject): void {
        const label = new Label();
        label.text = \`This is a \${object.getClass()}.\`;
        this.addCustomControl(label);
    }

    /** To replace an editor, call addPropertyEditor and return true. */
    _parseProperty(object: GodotObject, type: int, name: string): boolean {
        return false;
    }
}
`,

  "EditorNode3DGizmoPlugin/gizmo_plugin.ts": `// meta-description: Draws on nodes in the 3D view. A plugin hands it to addNode3DGizmoPlugin.
// meta-default: true
import { Color, Marker3D, type Node3D, tool, Vector3 } from "_BINDINGS_NAMESPACE_";
import { type EditorNode3DGizmo, _BASE_ } from "_BINDINGS_NAMESPACE_/editor";

@tool
export default class _CLASS_ extends _BASE_ {
    constructor() {
        super();
        this.createMaterial("lines", Color.ORANGE);
    }

    /** Picks the nodes that get the gizmo. */
    _hasGizmo(node: Node3D): boolean {
        return node instanceof Marker3D;
    }

    /** Adds what is seen and clicked, in the node's own space. */
    _redraw(gizmo: EditorNode3DGizmo): void {
        const lines = [Vector3.ZERO, Vector3.UP];
        gizmo.addLines(lines, this.getMaterial("lines", gizmo));
        gizmo.addCollisionSegments(lines);
    }
}
`,
};
