import type { ReactElement } from "react";
import { MATH_TYPES, type MathValue } from "../../../format/value-types";
import type { Transform2D, Transform3D } from "../../../variant";
import * as T from "../../../variant/variant-type";
import { type Field, partOf, shapeNamed } from "../model/field";
import { component, TRANSFORM_2D, TRANSFORM_3D } from "../model/transform-parts";
import { Below, type EditorProps, useNesting } from "./editor-parts";
import { NumberInput } from "./plain-editors";

const AXES = ["x", "y", "z", "w"] as const;
const ANGLE = "-360,360,0.1,or_less,or_greater,hide_slider,radians_as_degrees";

/** The names of the components in the file's order, where they are not the axes. */
const COMPONENTS = new Map<number, string>([
  [T.TYPE_RECT2, "x y w h"],
  [T.TYPE_RECT2I, "x y w h"],
  [T.TYPE_PLANE, "x y z d"],
  [T.TYPE_AABB, "x y z w h d"],
  [T.TYPE_BASIS, "xx yx zx xy yy zy xz yz zz"],
  [T.TYPE_PROJECTION, "xx xy xz xw yx yy yz yw zx zy zz zw wx wy wz ww"],
]);

/** One number for each component of a vector, a box, a plane, a quaternion or a matrix. */
export function ComponentsEditor({ field }: EditorProps<MathValue>): ReactElement {
  const { size, whole } = MATH_TYPES.get(field.shape.type)!;
  const names = COMPONENTS.get(field.shape.type)?.split(" ") ?? AXES.slice(0, size);
  const shape = { ...field.shape, type: whole ? T.TYPE_INT : T.TYPE_FLOAT };
  const columns = size === 16 ? 4 : size % 3 ? 2 : 3;
  const period = names.includes("h") ? size / 2 : size > 4 ? columns : size;
  return (
    <Below>
      <div
        className="pz-inspector-components"
        style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}
      >
        {names.map((name, at) => (
          <NumberInput
            key={name}
            field={partOf(field, name.toUpperCase(), shape, component(at))}
            axis={AXES[at % period]}
            prefix={name}
            hideSlider
          />
        ))}
      </div>
    </Below>
  );
}

function Parts({ parts }: { parts: Record<string, Field> }): ReactElement {
  const { Row } = useNesting();
  return (
    <Below nested>
      {Object.entries(parts).map(([label, field]) => (
        <Row key={label} label={label} field={field} />
      ))}
    </Below>
  );
}

export function Transform3DEditor({ field }: EditorProps<Transform3D>): ReactElement {
  const parts = {
    Position: partOf(field, "Position", shapeNamed("Vector3", "suffix:m"), TRANSFORM_3D.position),
    Rotation: partOf(field, "Rotation", shapeNamed("Vector3", ANGLE), TRANSFORM_3D.rotation),
    Scale: partOf(field, "Scale", shapeNamed("Vector3"), TRANSFORM_3D.scale),
  };
  return <Parts parts={parts} />;
}

export function Transform2DEditor({ field }: EditorProps<Transform2D>): ReactElement {
  const parts = {
    Position: partOf(field, "Position", shapeNamed("Vector2", "suffix:px"), TRANSFORM_2D.position),
    Rotation: partOf(field, "Rotation", shapeNamed("float", ANGLE), TRANSFORM_2D.rotation),
    Scale: partOf(field, "Scale", shapeNamed("Vector2"), TRANSFORM_2D.scale),
    Skew: partOf(field, "Skew", shapeNamed("float", "-89.9,89.9,0.1,radians_as_degrees"), TRANSFORM_2D.skew),
  };
  return <Parts parts={parts} />;
}
