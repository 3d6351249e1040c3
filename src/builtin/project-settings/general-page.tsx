import { FolderOpen, RotateCcw } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import { labelOf } from "../../core/names";
import { PROPERTY_HINT_COLOR_NO_ALPHA, PROPERTY_HINT_RANGE } from "../../core/property-hints";
import { currentEditor } from "../../editor/current-editor";
import { sameValue } from "../../format/value-types";
import { TEMPLATES_SETTING } from "../../project/template-folder";
import type { ValueDescription } from "../../project/value-description";
import { attempt } from "../../shell/shared/attempt";
import { pickFile, pickFolder } from "../../shell/shared/pickers";
import { SettingField } from "../../shell/shared/setting-field";
import { useListeners } from "../../shell/shared/use-changes";
import {
  Banner,
  Checkbox,
  FormRow,
  IconButton,
  NumberField,
  Section,
  Select,
  TextArea,
  TextField,
} from "../../ui";
import { TYPE_INT } from "../../variant/variant-type";

type Field = (value: unknown, set: (value: unknown) => void, label: string) => ReactNode;
type Row = [name: string, label: string, field: Field];

const line: Field = (value, set) => <TextField value={String(value)} onCommit={set} />;
const lines: Field = (value, set) => <TextArea value={String(value)} onCommit={set} />;
const toggle: Field = (value, set) => <Checkbox checked={!!value} onChange={set} />;
const pixels: Field = (value, set) => <Pixels value={Number(value)} set={set} />;
const described =
  (info: Omit<ValueDescription, "name">): Field =>
  (value, set, label) => <SettingField {...{ value, set, label, info }} />;
const ranged = (hintString: string, type?: number): Field =>
  described({ hint: PROPERTY_HINT_RANGE, hintString, type });
const choice =
  (...values: string[]): Field =>
  (value, set) => (
    <Select
      value={String(value)}
      options={values.map((it) => ({ value: it, label: labelOf(it) }))}
      onChange={set}
    />
  );
const numbered =
  (...labels: string[]): Field =>
  (value, set) => (
    <Select
      value={Number(value)}
      options={labels.map((label, at) => ({ value: at, label }))}
      onChange={set}
    />
  );
const file =
  (pattern: RegExp): Field =>
  (value, set, label) => {
    const path = value ? currentEditor().project.files.resolve(String(value)) : "";
    const pick = async (): Promise<void> =>
      set((await pickFile(`Choose the ${label}`, (it) => pattern.test(it), path)) ?? value);
    return (
      <>
        <TextField value={path} onCommit={set} invalid={!!path && !currentEditor().project.files.has(path)} />
        <IconButton icon={FolderOpen} label={`Choose the ${label}`} onClick={() => void pick()} />
      </>
    );
  };

const templatesFolder: Field = (value, set) => {
  const { templateFolder } = currentEditor().project.files;
  const title = "Choose the Script Templates Folder";
  const pick = async (): Promise<void> => set((await pickFolder(title, templateFolder)) ?? value);
  return (
    <>
      <TextField value={String(value)} onCommit={set} invalid={!templateFolder} />
      <IconButton icon={FolderOpen} label={title} onClick={() => void pick()} />
    </>
  );
};

/** A drag writes the file once, at its end. */
function Pixels({ value, set }: { value: number; set(value: number): void }): ReactElement {
  const [dragged, setDragged] = useState<number>();
  const change = (next: number, { dragging }: { dragging: boolean }): void => {
    setDragged(dragging ? next : undefined);
    if (!dragging) set(next);
  };
  return (
    <NumberField
      value={dragged ?? value}
      onChange={change}
      min={1}
      max={7680}
      orGreater
      integer
      step={1}
      suffix="px"
      hideSlider
    />
  );
}

function physicsRows(dimension: "2D" | "3D", gravityRange: string): Row[] {
  const prefix = `physics/${dimension.toLowerCase()}/default`;
  const damp = ranged("0,100,0.001,or_greater");
  return [
    [`${prefix}_gravity`, `${dimension} Gravity`, ranged(gravityRange)],
    [`${prefix}_gravity_vector`, `${dimension} Gravity Vector`, described({})],
    [`${prefix}_linear_damp`, `${dimension} Linear Damp`, damp],
    [`${prefix}_angular_damp`, `${dimension} Angular Damp`, damp],
  ];
}

const SECTIONS: Record<string, Row[]> = {
  Application: [
    ["application/config/name", "Name", line],
    ["application/config/description", "Description", lines],
    ["application/config/icon", "Icon", file(/\.(svg|png|webp|jpe?g)$/i)],
    ["application/run/main_scene", "Main Scene", file(/\.tscn$/)],
  ],
  Window: [
    ["display/window/size/viewport_width", "Viewport Width", pixels],
    ["display/window/size/viewport_height", "Viewport Height", pixels],
    ["display/window/stretch/mode", "Stretch Mode", choice("disabled", "canvas_items", "viewport")],
    [
      "display/window/stretch/aspect",
      "Stretch Aspect",
      choice("ignore", "keep", "keep_width", "keep_height", "expand"),
    ],
    ["display/window/stretch/scale", "Stretch Scale", ranged("0.5,8,0.01")],
    ["display/window/stretch/scale_mode", "Stretch Scale Mode", choice("fractional", "integer")],
    [
      "rendering/environment/defaults/default_clear_color",
      "Clear Color",
      described({ hint: PROPERTY_HINT_COLOR_NO_ALPHA }),
    ],
  ],
  Physics: [
    ["physics/common/physics_ticks_per_second", "Ticks per Second", ranged("1,1000,1,or_greater", TYPE_INT)],
    ...physicsRows("2D", "0,4096,0.001,or_less,or_greater,suffix:px/s²"),
    ...physicsRows("3D", "0,32,0.001,or_less,or_greater,suffix:m/s²"),
  ],
  Pointing: [
    ["input_devices/pointing/emulate_mouse_from_touch", "Emulate Mouse From Touch", toggle],
    ["input_devices/pointing/emulate_touch_from_mouse", "Emulate Touch From Mouse", toggle],
  ],
  Editor: [[TEMPLATES_SETTING, "Templates Search Path", templatesFolder]],
  "2D Rendering": [
    [
      "rendering/textures/canvas_textures/default_texture_filter",
      "Texture Filter",
      numbered("Nearest", "Linear", "Linear Mipmap", "Nearest Mipmap"),
    ],
    [
      "rendering/textures/canvas_textures/default_texture_repeat",
      "Texture Repeat",
      numbered("Disabled", "Enabled", "Mirror"),
    ],
    ["rendering/anti_aliasing/quality/msaa_2d", "MSAA", numbered("Disabled", "2×", "4×", "8×")],
  ],
};

/** The settings that plugins have declared, under the first part of their names. */
function declaredSections(
  declared: ValueDescription[],
  hasValue: (name: string) => boolean,
): typeof SECTIONS {
  const sections = { ...SECTIONS };
  for (const info of declared.filter(({ name }) => hasValue(name))) {
    const [title, ...parts] = info.name.split("/").map(labelOf);
    sections[title] = [...(sections[title] ?? []), [info.name, parts.join(" › "), described(info)]];
  }
  return sections;
}

/** The project's name, icon, main scene, window and physics, and the settings of its plugins. */
export function GeneralPage(): ReactElement {
  const { settings } = currentEditor().project;
  useListeners(settings.changed);
  const sections = declaredSections(settings.declared, (name) => settings.get(name) !== undefined);
  const row = ([name, label, field]: Row): ReactElement => {
    const set = (value: unknown): void => void attempt(() => settings.set(name, value));
    const isDefault = sameValue(settings.get(name), settings.defaultOf(name) ?? settings.get(name));
    return (
      <FormRow key={name} label={label}>
        <div className="pz-setting">
          {field(settings.get(name), set, label)}
          <span className="pz-setting-revert">
            {!isDefault && (
              <IconButton icon={RotateCcw} label={`Revert ${label}`} small onClick={() => set(null)} />
            )}
          </span>
        </div>
      </FormRow>
    );
  };
  return (
    <div className="pz-settings-page">
      {settings.error && (
        <Banner kind="error">
          {settings.error.message} Settings cannot be changed until the file is mended.
        </Banner>
      )}
      {Object.entries(sections).map(([title, rows]) => (
        <Section key={title} title={title} defaultOpen>
          <div className="pz-settings-rows">{rows.map(row)}</div>
        </Section>
      ))}
    </div>
  );
}
