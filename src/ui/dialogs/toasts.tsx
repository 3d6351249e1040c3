import { X } from "lucide-react";
import { Portal } from "radix-ui";
import { useEffect, useState } from "react";
import { create } from "zustand";
import { IconButton } from "../controls/button";
import { Banner, type NoticeKind } from "../controls/notices";
import "./dialogs.css";

interface Toast {
  id: number;
  message: string;
  kind: NoticeKind;
}

const MAX_SHOWN = 4;
const LIFETIME_MS = { info: 4000, success: 4000, warning: 8000, error: 12000 };
const useToasts = create<{ toasts: Toast[] }>(() => ({ toasts: [] }));
let nextId = 0;

/** Shows a passing message in the window's corner. A repeat replaces the one before. */
export function toast(message: string, kind: NoticeKind = "info"): void {
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((other) => other.message !== message), { id: nextId++, message, kind }].slice(
      -MAX_SHOWN,
    ),
  }));
}

/** Takes away the toasts whose message has these words, once they are no longer true. */
export function dismissToasts(words: string): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter(({ message }) => !message.includes(words)) }));
}

function dismiss(id: number) {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((other) => other.id !== id) }));
}

function ToastCard({ id, message, kind }: Toast) {
  const [held, setHeld] = useState(false);
  useEffect(() => {
    if (held) return;
    const timer = setTimeout(() => dismiss(id), LIFETIME_MS[kind]);
    return () => clearTimeout(timer);
  }, [id, kind, held]);
  return (
    <div className="pz-toast" onPointerEnter={() => setHeld(true)} onPointerLeave={() => setHeld(false)}>
      <Banner
        kind={kind}
        action={<IconButton icon={X} label="Dismiss Message" onClick={() => dismiss(id)} />}
      >
        {message}
      </Banner>
    </div>
  );
}

/** The corner where toasts appear. */
export function Toasts() {
  const toasts = useToasts((state) => state.toasts);
  return (
    <Portal.Root className="pz-toasts" aria-live="polite">
      {toasts.map((entry) => (
        <ToastCard key={entry.id} {...entry} />
      ))}
    </Portal.Root>
  );
}
