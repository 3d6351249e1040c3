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
});
