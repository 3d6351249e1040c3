/** What one cell of a row or a column asks for. */
export interface Claim {
  readonly wanted: number;
  readonly least: number;
  /** Whether it holds the main screen. */
  readonly isMain: boolean;
}

/**
 * Divides a row or a column. The main screen takes what is spare, and when room is short the docks give way
 * first, each by its share of what it can give. With no main screen, all grow and shrink in proportion.
 */
export function shareRoom(room: number, claims: readonly Claim[]): number[] {
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  const total = sum(claims.map(({ wanted }) => wanted));
  if (!claims.some(({ isMain }) => isMain) && total <= room)
    return claims.map(({ wanted }) => Math.round((wanted * room) / total));
  const slack = claims.map(({ wanted, least, isMain }) => (isMain ? 0 : Math.max(wanted - least, 0)));
  const given = Math.min(Math.max(total - room, 0) / (sum(slack) || 1), 1);
  const docks = claims.map(({ wanted, isMain }, at) => (isMain ? 0 : Math.round(wanted - slack[at] * given)));
  return docks.map((size, at) => (claims[at].isMain ? room - sum(docks) : size));
}
