import type { ReactElement } from "react";
import { Banner, Button, Spinner } from "../../ui";
import type { Library } from "./library";

/** Says so while the registry is slow or down. */
export function RegistryNotice({ library }: { library: Library }): ReactElement | null {
  const { state } = library;
  const meanwhile = "The catalogue and zip files work without it.";
  if (state.kind === "slow")
    return <Banner kind="warning">The registry is slow to answer. {meanwhile}</Banner>;
  if (state.kind !== "failed") return null;
  return (
    <Banner kind="warning" action={<Button onClick={() => void library.refresh()}>Try Again</Button>}>
      {state.reason} {meanwhile}
    </Banner>
  );
}

/** Names the registry in use. */
export function RegistryLine({ library: { state } }: { library: Library }): ReactElement {
  const isAsking = state.kind === "asking" || state.kind === "slow";
  return (
    <footer className="pz-asset-footer">
      {isAsking && <Spinner label="Asking the registry" size={12} />}
      <span className="pz-ellipsis">
        {state.kind === "off"
          ? "No registry is set. Name one in Editor › Editor Settings › Asset Library."
          : state.address && `Registry: ${state.address}`}
      </span>
    </footer>
  );
}
