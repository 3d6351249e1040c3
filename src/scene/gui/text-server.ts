/** Constants for laying out text. */
export const TextServer = Object.freeze({
  /** Lines break only where the text does. */
  AUTOWRAP_OFF: 0,
  /** Lines break between any two characters. */
  AUTOWRAP_ARBITRARY: 1,
  /** Lines break between words. */
  AUTOWRAP_WORD: 2,
  /** Lines break between words, and inside a word that is too long for a line. */
  AUTOWRAP_WORD_SMART: 3,
  /** Text that is too long is shown whole. */
  OVERRUN_NO_TRIMMING: 0,
  /** Text that is too long is cut off. */
  OVERRUN_TRIM_CHAR: 1,
  /** The same as `OVERRUN_TRIM_CHAR`: the cut may fall inside a word. */
  OVERRUN_TRIM_WORD: 2,
  /** Text that is too long is cut off, and ends in an ellipsis. */
  OVERRUN_TRIM_ELLIPSIS: 3,
  /** The same as `OVERRUN_TRIM_ELLIPSIS`: the cut may fall inside a word. */
  OVERRUN_TRIM_WORD_ELLIPSIS: 4,
});
