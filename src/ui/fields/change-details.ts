/** Where a change stands in a drag. Every run of `dragging: true` ends with one `dragging: false`. */
export interface ChangeDetails {
  dragging: boolean;
  /** Set when the drag was called off; the value is then the one it began with. */
  cancelled?: boolean;
}
