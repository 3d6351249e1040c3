import { ROOT } from "../project/paths";
import type { Conversion } from "../project/older-files";
import { confirm } from "../ui";
import "./conversion-question.css";

const MOST_SHOWN = 200;

/** Asks whether Godot 3 files may be written in today's format, and lists what could not be converted. */
export async function confirmConversion(conversions: readonly Conversion[]): Promise<boolean> {
  const notes = conversions.flatMap((conversion) => conversion.notes);
  const isOne = conversions.length === 1;
  const message = (
    <div className="pz-conversion">
      <p>
        {isOne ? `${conversions[0].path} is a Godot 3 file` : `${conversions.length} files are from Godot 3`}.
        Saving writes Godot 4's format, and Godot 3 will no longer open {isOne ? "it" : "them"}.
      </p>
      <p>
        {notes.length
          ? "This could not be converted, and stays in the file:"
          : "Everything could be converted."}
      </p>
      {notes.length > 0 && (
        <ul aria-label="Not converted" tabIndex={0}>
          {notes.slice(0, MOST_SHOWN).map(({ path, line, message }, at) => (
            <li key={at}>
              <span>{isOne ? `Line ${line}` : `${path.slice(ROOT.length)}:${line}`}</span> {message}
            </li>
          ))}
          {notes.length > MOST_SHOWN && (
            <li>And {notes.length - MOST_SHOWN} more, which pozzo check lists.</li>
          )}
        </ul>
      )}
    </div>
  );
  const choices = [{ id: "convert", label: "Convert and Save", variant: "primary" }] as const;
  return !!(await confirm({ title: "Convert from Godot 3?", message, choices }));
}
