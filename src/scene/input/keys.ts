/** No key. */
export const KEY_NONE = 0;
/** The bit that is set in the code of every key that types no character. */
export const KEY_SPECIAL = 4194304;
/** The Escape key. */
export const KEY_ESCAPE = 4194305;
/** The Tab key. */
export const KEY_TAB = 4194306;
/** The Shift+Tab key. */
export const KEY_BACKTAB = 4194307;
/** The Backspace key. */
export const KEY_BACKSPACE = 4194308;
/** The Enter key. */
export const KEY_ENTER = 4194309;
/** The keypad's Enter key. */
export const KEY_KP_ENTER = 4194310;
/** The Insert key. */
export const KEY_INSERT = 4194311;
/** The Delete key. */
export const KEY_DELETE = 4194312;
/** The Pause key. */
export const KEY_PAUSE = 4194313;
/** The Print Screen key. */
export const KEY_PRINT = 4194314;
/** The System Request key. */
export const KEY_SYSREQ = 4194315;
/** The Clear key. */
export const KEY_CLEAR = 4194316;
/** The Home key. */
export const KEY_HOME = 4194317;
/** The End key. */
export const KEY_END = 4194318;
/** The left arrow key. */
export const KEY_LEFT = 4194319;
/** The up arrow key. */
export const KEY_UP = 4194320;
/** The right arrow key. */
export const KEY_RIGHT = 4194321;
/** The down arrow key. */
export const KEY_DOWN = 4194322;
/** The Page Up key. */
export const KEY_PAGEUP = 4194323;
/** The Page Down key. */
export const KEY_PAGEDOWN = 4194324;
/** The Shift key. */
export const KEY_SHIFT = 4194325;
/** The Control key. */
export const KEY_CTRL = 4194326;
/** The Command or Windows key. */
export const KEY_META = 4194327;
/** The Alt key. */
export const KEY_ALT = 4194328;
/** The Caps Lock key. */
export const KEY_CAPSLOCK = 4194329;
/** The Num Lock key. */
export const KEY_NUMLOCK = 4194330;
/** The Scroll Lock key. */
export const KEY_SCROLLLOCK = 4194331;
/** The F1 key. */
export const KEY_F1 = 4194332;
/** The F2 key. */
export const KEY_F2 = 4194333;
/** The F3 key. */
export const KEY_F3 = 4194334;
/** The F4 key. */
export const KEY_F4 = 4194335;
/** The F5 key. */
export const KEY_F5 = 4194336;
/** The F6 key. */
export const KEY_F6 = 4194337;
/** The F7 key. */
export const KEY_F7 = 4194338;
/** The F8 key. */
export const KEY_F8 = 4194339;
/** The F9 key. */
export const KEY_F9 = 4194340;
/** The F10 key. */
export const KEY_F10 = 4194341;
/** The F11 key. */
export const KEY_F11 = 4194342;
/** The F12 key. */
export const KEY_F12 = 4194343;
/** The context menu key. */
export const KEY_MENU = 4194370;
/** The keypad's "*" key. */
export const KEY_KP_MULTIPLY = 4194433;
/** The keypad's "/" key. */
export const KEY_KP_DIVIDE = 4194434;
/** The keypad's "-" key. */
export const KEY_KP_SUBTRACT = 4194435;
/** The keypad's "." key. */
export const KEY_KP_PERIOD = 4194436;
/** The keypad's "+" key. */
export const KEY_KP_ADD = 4194437;
/** The keypad's "0" key. */
export const KEY_KP_0 = 4194438;
/** The keypad's "1" key. */
export const KEY_KP_1 = 4194439;
/** The keypad's "2" key. */
export const KEY_KP_2 = 4194440;
/** The keypad's "3" key. */
export const KEY_KP_3 = 4194441;
/** The keypad's "4" key. */
export const KEY_KP_4 = 4194442;
/** The keypad's "5" key. */
export const KEY_KP_5 = 4194443;
/** The keypad's "6" key. */
export const KEY_KP_6 = 4194444;
/** The keypad's "7" key. */
export const KEY_KP_7 = 4194445;
/** The keypad's "8" key. */
export const KEY_KP_8 = 4194446;
/** The keypad's "9" key. */
export const KEY_KP_9 = 4194447;
/** A key that has no code. */
export const KEY_UNKNOWN = 8388607;
/** The space bar. */
export const KEY_SPACE = 32;
/** The ! key. */
export const KEY_EXCLAM = 33;
/** The " key. */
export const KEY_QUOTEDBL = 34;
/** The # key. */
export const KEY_NUMBERSIGN = 35;
/** The $ key. */
export const KEY_DOLLAR = 36;
/** The % key. */
export const KEY_PERCENT = 37;
/** The & key. */
export const KEY_AMPERSAND = 38;
/** The ' key. */
export const KEY_APOSTROPHE = 39;
/** The ( key. */
export const KEY_PARENLEFT = 40;
/** The ) key. */
export const KEY_PARENRIGHT = 41;
/** The * key. */
export const KEY_ASTERISK = 42;
/** The + key. */
export const KEY_PLUS = 43;
/** The , key. */
export const KEY_COMMA = 44;
/** The - key. */
export const KEY_MINUS = 45;
/** The . key. */
export const KEY_PERIOD = 46;
/** The / key. */
export const KEY_SLASH = 47;
/** The 0 key. */
export const KEY_0 = 48;
/** The 1 key. */
export const KEY_1 = 49;
/** The 2 key. */
export const KEY_2 = 50;
/** The 3 key. */
export const KEY_3 = 51;
/** The 4 key. */
export const KEY_4 = 52;
/** The 5 key. */
export const KEY_5 = 53;
/** The 6 key. */
export const KEY_6 = 54;
/** The 7 key. */
export const KEY_7 = 55;
/** The 8 key. */
export const KEY_8 = 56;
/** The 9 key. */
export const KEY_9 = 57;
/** The : key. */
export const KEY_COLON = 58;
/** The ; key. */
export const KEY_SEMICOLON = 59;
/** The < key. */
export const KEY_LESS = 60;
/** The = key. */
export const KEY_EQUAL = 61;
/** The > key. */
export const KEY_GREATER = 62;
/** The ? key. */
export const KEY_QUESTION = 63;
/** The @ key. */
export const KEY_AT = 64;
/** The A key. */
export const KEY_A = 65;
/** The B key. */
export const KEY_B = 66;
/** The C key. */
export const KEY_C = 67;
/** The D key. */
export const KEY_D = 68;
/** The E key. */
export const KEY_E = 69;
/** The F key. */
export const KEY_F = 70;
/** The G key. */
export const KEY_G = 71;
/** The H key. */
export const KEY_H = 72;
/** The I key. */
export const KEY_I = 73;
/** The J key. */
export const KEY_J = 74;
/** The K key. */
export const KEY_K = 75;
/** The L key. */
export const KEY_L = 76;
/** The M key. */
export const KEY_M = 77;
/** The N key. */
export const KEY_N = 78;
/** The O key. */
export const KEY_O = 79;
/** The P key. */
export const KEY_P = 80;
/** The Q key. */
export const KEY_Q = 81;
/** The R key. */
export const KEY_R = 82;
/** The S key. */
export const KEY_S = 83;
/** The T key. */
export const KEY_T = 84;
/** The U key. */
export const KEY_U = 85;
/** The V key. */
export const KEY_V = 86;
/** The W key. */
export const KEY_W = 87;
/** The X key. */
export const KEY_X = 88;
/** The Y key. */
export const KEY_Y = 89;
/** The Z key. */
export const KEY_Z = 90;
/** The [ key. */
export const KEY_BRACKETLEFT = 91;
/** The \ key. */
export const KEY_BACKSLASH = 92;
/** The ] key. */
export const KEY_BRACKETRIGHT = 93;
/** The ^ key. */
export const KEY_ASCIICIRCUM = 94;
/** The _ key. */
export const KEY_UNDERSCORE = 95;
/** The ` key. */
export const KEY_QUOTELEFT = 96;
/** The { key. */
export const KEY_BRACELEFT = 123;
/** The | key. */
export const KEY_BAR = 124;
/** The } key. */
export const KEY_BRACERIGHT = 125;
/** The ~ key. */
export const KEY_ASCIITILDE = 126;
