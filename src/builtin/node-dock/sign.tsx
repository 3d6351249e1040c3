import type { ReactElement } from "react";
import { classNames, Icon, type IconSource, Tooltip } from "../../ui";

/** A small icon at the end of a row, which its label explains. */
export function Sign({
  icon,
  label,
  isWarning,
}: {
  icon: IconSource;
  label: string;
  isWarning?: boolean;
}): ReactElement {
  return (
    <Tooltip content={label}>
      <span
        role="img"
        aria-label={label}
        className={classNames("pz-node-sign", isWarning && "pz-node-warning")}
      >
        <Icon icon={icon} />
      </span>
    </Tooltip>
  );
}
