import { CircleAlert, CircleCheck, Info, LoaderCircle, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { classNames } from "../class-names";
import { Icon, type IconSource } from "../icons/icon";
import "./notices.css";

export type NoticeKind = "info" | "success" | "warning" | "error";

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };

export interface BannerProps {
  kind?: NoticeKind;
  /** Buttons at the far end. */
  action?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** A message inside a panel. Errors are announced at once. */
export function Banner({ kind = "info", action, className, children }: BannerProps) {
  return (
    <div
      role={kind === "error" ? "alert" : "status"}
      className={classNames("pz-banner", `pz-banner-${kind}`, className)}
    >
      <Icon icon={ICONS[kind]} />
      <div className="pz-banner-text">{children}</div>
      {action}
    </div>
  );
}

export interface EmptyStateProps {
  icon?: IconSource;
  title?: string;
  action?: ReactNode;
  /** What to do next. */
  children?: ReactNode;
}

/** Fills a panel that has nothing to show. */
export function EmptyState({ icon, title, action, children }: EmptyStateProps) {
  return (
    <div className="pz-empty">
      <Icon icon={icon} />
      {title && <div className="pz-empty-title">{title}</div>}
      {children && <div className="pz-empty-text">{children}</div>}
      {action && <div className="pz-empty-action">{action}</div>}
    </div>
  );
}

/** Shows that work of unknown length is under way. */
export function Spinner({ label = "Loading", size = 16 }: { label?: string; size?: number }) {
  return (
    <span role="progressbar" aria-label={label} className="pz-spinner">
      <LoaderCircle aria-hidden style={{ width: size, height: size }} />
    </span>
  );
}

/** Shows how far work has come. Without a `fraction`, from 0 to 1, it only shows that work is under way. */
export function ProgressLine({ label, fraction }: { label: string; fraction?: number }) {
  const percent = fraction === undefined ? undefined : Math.round(fraction * 100);
  return (
    <div className="pz-progress">
      <div className="pz-ellipsis">{label}…</div>
      <div role="progressbar" aria-label={label} aria-valuenow={percent} className="pz-progress-track">
        <div style={{ width: `${percent ?? 30}%` }} />
      </div>
    </div>
  );
}
