import { Plus } from "lucide-react";
import type { ReactElement } from "react";
import { lineageOf } from "../../core/class-lineage";
import type { Node } from "../../core/node";
import { currentEditor } from "../../editor/current-editor";
import { Control, Node2D, Node3D } from "../../scene";
import { attempt } from "../../shell/shared/attempt";
import { Button, ClassIcon } from "../../ui";
import { addNode } from "../../editor/scenes/add-nodes";

function fullScreenControl(): Control {
  const control = new Control();
  control.setAnchorsAndOffsetsPreset(Control.PRESET_FULL_RECT);
  return control;
}

const CHOICES: [label: string, className: string, create: () => Node][] = [
  ["3D Scene", "Node3D", () => new Node3D()],
  ["2D Scene", "Node2D", () => new Node2D()],
  ["User Interface", "Control", fullScreenControl],
];

/** What the dock offers while there is no root. `onChosen` is called before the buttons go. */
export function RootChoices({ onOther, onChosen }: { onOther(): void; onChosen(): void }): ReactElement {
  return (
    <div className="pz-scene-roots" role="group" aria-label="Create Root Node" onClickCapture={onChosen}>
      <span>Create a root node to start a scene.</span>
      {CHOICES.map(([label, className, create]) => (
        <Button
          key={label}
          icon={<ClassIcon ancestry={lineageOf(className)} />}
          onClick={() => attempt(() => addNode(currentEditor(), create()))}
        >
          {label}
        </Button>
      ))}
      <Button icon={Plus} onClick={onOther}>
        Other Node
      </Button>
    </div>
  );
}
