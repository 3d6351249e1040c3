import { Copy, Download, RefreshCw, Trash2 } from "lucide-react";
import { type ReactElement, useCallback, useState } from "react";
import type { InstallPlan } from "../../editor/assets/install-plan";
import { describeOrigin, type PluginPackage } from "../../editor/assets/plugin-package";
import type { Wanted } from "../../editor/assets/sources";
import type { Work } from "../../editor/assets/work";
import { attempt } from "../../shell/shared/attempt";
import { TextWithPlaces } from "../../shell/shared/source-place";
import { switchPlugin } from "../../shell/shared/switch-plugin";
import { Banner, Button, Checkbox, ProgressLine, Select } from "../../ui";
import { type Entry, hasUpdate } from "./entries";
import { showInstall } from "./install-dialog";
import type { Library } from "./library";
import { PluginIcon } from "./pictures";
import { Readme } from "./readme";
import { removePlugin } from "./remove-plugin";
import { describeInstalled } from "./shown-files";
import { useWork } from "./use-work";

/** One plugin: what it says of itself, and what can be done with it. */
export function Details({ library, entry }: { library: Library; entry: Entry }): ReactElement {
  const { editor, sources } = library;
  const { registry } = sources;
  const { installed, shipped, packageName, offered } = entry;
  const [picked, setPicked] = useState<string>();
  const version = picked ?? installed?.manifest.version ?? offered;
  const isOwn = !!installed && version === installed.manifest.version;
  // The project is read again after every switch of a plugin, which must not make this page blink.
  const [own, setOwn] = useState(installed);
  if (
    own?.manifest.text !== installed?.manifest.text ||
    own?.manifest.folder !== installed?.manifest.folder
  ) {
    setOwn(installed);
    setPicked(undefined);
  }
  const releases = useWork(
    useCallback(
      async (work: Work) => (packageName ? registry.releasesOf(packageName, work) : undefined),
      [registry, packageName],
    ),
  ).value?.all.filter(({ isPlugin }) => isPlugin);
  const shown = useWork(
    useCallback(
      async (work: Work): Promise<PluginPackage> => {
        if (own && isOwn) return describeInstalled(editor.project.files, own);
        if (shipped) return shipped;
        const release = (await registry.releasesOf(packageName!, work))?.all.find(
          (it) => it.version === version,
        );
        if (!release) throw new Error(`The registry no longer has ${packageName} ${version}.`);
        return registry.load(release, work);
      },
      [editor, registry, own, isOwn, shipped, packageName, version],
    ),
  );
  const plugin = shown.value;
  const status =
    installed && editor.plugins.all.find(({ manifest }) => manifest.path === installed.manifest.path);
  const wanted: Wanted | undefined = packageName ? { packageName, range: version } : shipped;
  const offer = (planner: (work: Work) => Promise<InstallPlan>): void => void showInstall(editor, planner);
  const install = (): void => offer((work) => library.sources.plan([wanted!], work));
  const update = (): void =>
    offer((work) =>
      shipped ? library.sources.plan([shipped], work) : library.sources.planUpdates([installed!], work),
    );
  const remove = (): void => void attempt(() => removePlugin(editor, installed!.manifest));
  const source = installed?.manifest.isEditorWide
    ? "Comes with the editor"
    : (packageName ??
      (shipped ? "Pozzo's catalogue" : installed?.origin && describeOrigin(installed.origin)));
  const facts = {
    Licence: plugin && (plugin.license || "None stated"),
    Source: source,
    Folder: installed?.manifest.isEditorWide ? undefined : installed?.manifest.folder,
    Needs:
      plugin &&
      (plugin.dependencies.map(({ id, range }) => `${id} ${range}`).join(", ") || "No other plugin"),
  };
  const title = plugin?.name ?? entry.title;
  const author = plugin?.author || entry.author;
  return (
    <section className="pz-asset-details" aria-label="Plugin details" tabIndex={0}>
      <header>
        <PluginIcon files={plugin?.files} />
        <h2>{title}</h2>
        <p>{[version, author && `by ${author}`].filter(Boolean).join(" · ")}</p>
      </header>
      <p>{plugin?.description || entry.description}</p>
      <div className="pz-asset-actions">
        {!isOwn && (
          <Button variant="primary" icon={Download} onClick={install}>
            {installed ? `Install ${version}` : "Install"}
          </Button>
        )}
        {isOwn && hasUpdate(entry) && (
          <Button variant="primary" icon={RefreshCw} onClick={update}>
            Update to {offered}
          </Button>
        )}
        {isOwn && plugin && installed.lacksPlugins && (
          <Button icon={Download} onClick={() => offer((work) => library.sources.planNeeds(plugin, work))}>
            Install What It Needs
          </Button>
        )}
        {installed?.manifest.isEditorWide && shipped && (
          <Button icon={Copy} onClick={install}>
            Copy into Project
          </Button>
        )}
        {installed && !installed.manifest.isEditorWide && (
          <Button icon={Trash2} onClick={remove}>
            Remove
          </Button>
        )}
        {releases && releases.length > 1 && (
          <Select
            label="Version"
            value={version}
            placeholder={version}
            options={releases.map((it) => ({ value: it.version, label: it.version }))}
            onChange={setPicked}
          />
        )}
        {status && (
          <Checkbox
            checked={status.isRunning || status.isListed}
            onChange={(isOn) => void attempt(() => switchPlugin(status.manifest, isOn))}
          >
            Enabled
          </Checkbox>
        )}
      </div>
      {(shown.error ?? status?.problem) && (
        <Banner kind="error">
          <TextWithPlaces text={shown.error ?? status!.problem!} />
        </Banner>
      )}
      <dl className="pz-asset-facts">
        {Object.entries(facts).map(
          ([name, value]) =>
            value && (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </div>
            ),
        )}
      </dl>
      {!plugin && !shown.error && !isOwn && !shipped && (
        <ProgressLine label={shown.activity} fraction={shown.fraction} />
      )}
      {plugin && <Readme text={plugin.readme || "This plugin has no README."} files={plugin.files} />}
    </section>
  );
}
