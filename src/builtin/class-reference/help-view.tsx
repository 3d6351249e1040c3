import { ArrowLeft, ArrowRight, BookOpen, Search, SearchX, X } from "lucide-react";
import { type ReactElement, useLayoutEffect, useRef } from "react";
import type { Editor } from "../../editor/editor";
import { runCommand } from "../../shell/run-command";
import { useListeners } from "../../shell/shared/use-changes";
import { useShortcuts } from "../../shell/shortcuts";
import { Button, EmptyState, ErrorBoundary, IconButton, Toolbar, ToolbarSpacer } from "../../ui";
import { ClassPage } from "./class-page";
import { ContentsPage } from "./contents-page";
import { LinkContext } from "./linked-text";
import type { Reference } from "./reference";
import type { Trail } from "./trail";

/** The toolbar, and the page that the trail has come to. */
export function HelpView({
  editor,
  reference,
  trail,
  close,
}: {
  editor: Editor;
  reference: Reference;
  trail: Trail;
  close(): void;
}): ReactElement {
  useListeners(trail.changed);
  const shortcutOf = useShortcuts(editor);
  const article = useRef<HTMLElement>(null);
  const visit = trail.current;
  const page = reference.page(visit.page);
  useLayoutEffect(() => {
    const element = article.current!;
    const place = (): void => {
      const target = element.querySelector<HTMLElement>("[data-target]");
      element.scrollTop = visit.scroll ?? (target ? target.offsetTop - 48 : 0);
      // Someone who is moving through the screens' tabs, or the toolbar, keeps the focus there.
      if (!document.activeElement?.matches(":is([role=tab], .pz-help button:enabled):focus-visible"))
        element.focus({ preventScroll: true });
    };
    // The screen has no size until the editor has laid it out.
    const sized = new ResizeObserver(() => element.clientHeight && (place(), sized.disconnect()));
    sized.observe(element);
    return () => sized.disconnect();
  }, [visit]);
  const running = (id: string) => ({ shortcut: shortcutOf(id), onClick: () => void runCommand(editor, id) });
  return (
    <section className="pz-help" aria-label="Class reference">
      <Toolbar label="Help tools">
        <IconButton icon={ArrowLeft} label="Back" disabled={!trail.canGo(-1)} {...running("help.back")} />
        <IconButton
          icon={ArrowRight}
          label="Forward"
          disabled={!trail.canGo(1)}
          {...running("help.forward")}
        />
        <IconButton icon={BookOpen} label="All Classes" {...running("help.classes")} />
        <Button variant="flat" icon={Search} onClick={running("help.search").onClick}>
          Search Help…
          <kbd className="pz-shortcut">{shortcutOf("help.search")}</kbd>
        </Button>
        <ToolbarSpacer />
        <IconButton icon={X} label="Close Help" onClick={close} />
      </Toolbar>
      <article
        ref={article}
        tabIndex={0}
        aria-label={visit.page || "All classes"}
        onScroll={({ currentTarget }) => trail.noteScroll(currentTarget.scrollTop)}
        // Or Ctrl+A would add a node, and Delete remove one.
        onKeyDown={(event) => /^(a|Delete|Backspace)$/.test(event.key) && event.stopPropagation()}
      >
        <ErrorBoundary name="This page" resetKey={visit}>
          <LinkContext value={{ reference, page, open: (topic) => trail.visit(reference.locate(topic)) }}>
            {page ? (
              <ClassPage key={page.name} page={page} member={visit.member} reference={reference} />
            ) : visit.page ? (
              <EmptyState icon={SearchX} title={`${visit.page} has no page`}>
                It is no class of Pozzo's or Godot's, and may come from an extension. Pozzo only keeps it in
                files.
              </EmptyState>
            ) : (
              <ContentsPage reference={reference} />
            )}
          </LinkContext>
        </ErrorBoundary>
      </article>
    </section>
  );
}
