import { messageOf } from "../../format/problem";
import { dependenciesOf } from "../../project/references";
import type { Editor } from "../editor";
import { type Backup, BACKUP_FOLDER, decodeBackup, fingerprint } from "./backup-file";

/**
 * Brings back, still unsaved, the work that pages which are gone have backed up. Gives the backups that have served.
 * One that cannot be used stays where it is. Of two for one file, that of `previous`, the page that this tab had before
 * a reload, wins, and else the later.
 */
export async function recoverWork(
  editor: Editor,
  isOpen: (page: string) => Promise<boolean>,
  previous?: string | null,
): Promise<string[]> {
  const { store } = editor.project.files;
  const warn = (file: string, cause: string): void =>
    editor.output.add({
      level: "warning",
      text: `The unsaved work in ${file} was not brought back, and stays there. ${cause}`,
    });
  const found: { file: string; backup: Backup }[] = [];
  for (const [name] of store.listNow(BACKUP_FOLDER).filter(([name]) => name.endsWith(".backup"))) {
    const file = `${BACKUP_FOLDER}/${name}`;
    try {
      const bytes = await store.read(file);
      const backup = bytes && decodeBackup(new TextDecoder().decode(bytes));
      if (backup && !(await isOpen(backup.page))) found.push({ file, backup });
    } catch (error) {
      warn(file, messageOf(error));
    }
  }
  const served: string[] = [];
  const recovered: Backup[] = [];
  const isOwn = ({ page }: Backup): number => Number(page === previous);
  found.sort((a, b) => isOwn(b.backup) - isOwn(a.backup) || b.backup.time - a.backup.time);
  for (const { file, backup } of found) {
    try {
      const rival = recovered.find(({ kind, path }) => path && kind === backup.kind && path === backup.path);
      if (rival && rival.text !== backup.text) {
        // Under its own name it would come back at a later start, over newer work.
        await store.move(file, `${file}.txt`);
        warn(`${file}.txt`, `Another tab also had edits of ${backup.path}.`);
        continue;
      }
      if (!rival && (await recover(editor, backup))) recovered.push(backup);
      served.push(file);
    } catch (error) {
      warn(file, messageOf(error));
    }
  }
  const names = recovered.map(({ path }) => path || "a new scene");
  if (names.length) editor.output.add({ level: "info", text: `Unsaved work is back: ${names.join(", ")}.` });
  return served;
}

/** False if the file holds that very text by now. */
async function recover({ project, scenes, documents, scripts }: Editor, backup: Backup): Promise<boolean> {
  const { kind, path, text, base } = backup;
  const bytes = path ? await project.files.read(path) : null;
  const stored = bytes ? new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes) : undefined;
  if (stored === text) return false;
  const isOutdated = stored !== undefined && (await fingerprint(stored)) !== base;
  if (kind === "scene") await scenes.recover(backup, isOutdated);
  else if (kind === "text") await documents.recover(path, text, isOutdated);
  else {
    await scripts.prepare([path, ...dependenciesOf(project.files, path, text)]);
    project.resources.recover(backup, isOutdated);
  }
  return true;
}
