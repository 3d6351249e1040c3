import { ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import { classNames } from "../class-names";
import { Icon, type IconSource } from "../icons/icon";
import "./controls.css";

export interface SectionProps {
  title: string;
  icon?: IconSource;
  /** Controls the fold. Without it the section keeps its own state, starting from `defaultOpen` (true). */
  open?: boolean;
  defaultOpen?: boolean;
  onOpenChange?: (open: boolean) => void;
  /** `bar` is a filled heading; `plain` suits a group inside one. */
  variant?: "bar" | "plain";
  /** Shown at the heading's far end. */
  trailing?: ReactNode;
  className?: string;
  children?: ReactNode;
}

/** A foldable heading. Folded content is not mounted. */
export function Section({
  title,
  icon,
  open,
  defaultOpen = true,
  onOpenChange,
  variant = "bar",
  trailing,
  className,
  children,
}: SectionProps) {
  const [ownOpen, setOwnOpen] = useState(defaultOpen);
  const shown = open ?? ownOpen;
  return (
    <div className={classNames("pz-section", className)}>
      <div className={`pz-section-heading pz-section-${variant}`}>
        <button
          type="button"
          aria-expanded={shown}
          onClick={() => {
            setOwnOpen(!shown);
            onOpenChange?.(!shown);
          }}
        >
          <ChevronRight size={14} className="pz-section-arrow" aria-hidden />
          <Icon icon={icon} />
          <span className="pz-ellipsis">{title}</span>
        </button>
        {trailing}
      </div>
      {shown && <div className="pz-section-body">{children}</div>}
    </div>
  );
}
