import { Component, type ErrorInfo, type ReactNode } from "react";
import { Button } from "./button";
import { Banner } from "./notices";

export interface ErrorBoundaryProps {
  /** Names what failed, such as "Inspector". */
  name?: string;
  onError?: (error: unknown, info: ErrorInfo) => void;
  /** The children are tried again when this changes. */
  resetKey?: unknown;
  children?: ReactNode;
}

/** Shows the message of an error thrown while its children render, in their place. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, { message: string | null }> {
  state = { message: null as string | null };

  static getDerivedStateFromError(error: unknown) {
    return { message: error instanceof Error ? error.message : String(error) };
  }

  componentDidCatch(error: unknown, info: ErrorInfo) {
    this.props.onError?.(error, info);
  }

  componentDidUpdate(props: ErrorBoundaryProps, state: { message: string | null }) {
    if (state.message !== null && !Object.is(props.resetKey, this.props.resetKey)) this.retry();
  }

  private retry = () => this.setState({ message: null });

  render() {
    if (this.state.message === null) return this.props.children;
    return (
      <Banner kind="error" action={<Button onClick={this.retry}>Try Again</Button>}>
        {this.props.name ?? "This panel"} could not be shown: {this.state.message}
      </Banner>
    );
  }
}
