import { type ReactElement, useState } from "react";
import type { GodotObject } from "../../core/godot-object";
import { currentEditor } from "../../editor/current-editor";
import { TYPE_NAMES, zeroOf } from "../../format/value-types";
import { FormDialog, FormRow, Select, showDialog, TextField } from "../../ui";
import { TYPE_STRING, type VariantType } from "../../variant/variant-type";
import { addMetadata, whyBadMetaName } from "./model/property-edit";

interface NewEntry {
  name: string;
  type: VariantType;
}

/** Metadata that is null does not exist, so the types that start as null are left out. */
const TYPES = TYPE_NAMES.map((label, value) => ({ label, value })).filter(
  ({ value }) => zeroOf(value) !== null,
);

/** Asks for a name and a type, and adds that metadata to the objects. */
export async function askToAddMetadata(objects: readonly GodotObject[]): Promise<void> {
  const entry = await showDialog<NewEntry>((close) => <MetadataDialog objects={objects} close={close} />);
  if (entry) addMetadata(currentEditor(), objects, entry.name, entry.type);
}

function MetadataDialog({
  objects,
  close,
}: {
  objects: readonly GodotObject[];
  close(entry?: NewEntry): void;
}): ReactElement {
  const [name, setName] = useState("");
  const [type, setType] = useState<VariantType>(TYPE_STRING);
  const error = whyBadMetaName(objects, name);
  const submit = (): void => (error ? undefined : close({ name, type }));
  return (
    <FormDialog
      title="Add Metadata"
      onClose={() => close()}
      onSubmit={submit}
      confirmLabel="Add"
      canSubmit={!error}
    >
      <FormRow label="Name" error={name && error}>
        <TextField value={name} onChange={setName} autoFocus />
      </FormRow>
      <FormRow label="Type">
        <Select value={type} options={TYPES} onChange={setType} />
      </FormRow>
    </FormDialog>
  );
}
