import { HardDrive } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { Button, Icon, toast } from "../../ui";

const MEGABYTES = new Intl.NumberFormat(undefined, { maximumFractionDigits: 1 });

/** How much the projects take, and whether the browser has promised to keep them. It looks again when `projects` changes. */
export function StorageNote({ projects }: { projects: unknown }): ReactElement {
  const [usage, setUsage] = useState(0);
  const [isKept, setKept] = useState<boolean>();
  useEffect(() => {
    navigator.storage.estimate().then(({ usage }) => setUsage(usage ?? 0), ignore);
    navigator.storage.persisted().then(setKept, ignore);
  }, [projects]);
  const ask = async (): Promise<void> => {
    if (await navigator.storage.persist().catch(() => false)) return setKept(true);
    toast("The browser declined. Some agree once a site is bookmarked or often used.", "warning");
  };
  return (
    <footer className="pz-storage-note">
      <Icon icon={HardDrive} />
      <p>
        Projects stay on this computer{usage >= 1e5 && ` (${MEGABYTES.format(usage / 1e6)} MB)`}.{" "}
        {isKept
          ? "The browser keeps them until you clear this site's data."
          : "The browser may clear them if space runs short, so download a copy."}
      </p>
      {isKept === false && <Button onClick={ask}>Ask to Keep Them</Button>}
    </footer>
  );
}

function ignore(): void {}
