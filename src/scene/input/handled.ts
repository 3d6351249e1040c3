/** Undefined while no event is being sent. */
let isAccepted: boolean | undefined;

/** Ends the way of the event that is being sent. */
export function acceptCurrentEvent(): void {
  if (isAccepted === false) isAccepted = true;
}

/** Whether an event is being sent, and has been accepted. */
export function isCurrentEventAccepted(): boolean {
  return isAccepted === true;
}

/** Whether an event is being sent. */
export function isSendingEvent(): boolean {
  return isAccepted !== undefined;
}

/** Runs what sends one event on its way. Returns whether the event was accepted. */
export function sendingEvent(send: () => void): boolean {
  const outer = isAccepted;
  isAccepted = false;
  try {
    send();
    return isAccepted;
  } finally {
    isAccepted = outer;
  }
}
