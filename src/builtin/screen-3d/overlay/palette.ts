/** The colours of X, Y and Z. They lie over the scene, so they do not follow the theme. */
export const AXIS_COLORS = ["#f5476a", "#87d63a", "#3d94f5"];

export const SELECTION_COLOR = "#ffa040";
