import type { ButtonHTMLAttributes, JSX } from 'preact';
import { Icon, type IconName } from './icon';

type NativeProps = Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'class' | 'icon' | 'label'>;

interface ButtonProps extends NativeProps {
  look?: 'primary' | 'quiet' | 'danger';
  icon?: IconName;
  class?: string;
}

export function Button({ look, icon, class: extra, children, ...native }: ButtonProps): JSX.Element {
  return (
    <button type="button" class={['button', look, extra].filter(Boolean).join(' ')} {...native}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

/** A button that shows only an icon; `label` is its accessible name and its tooltip. */
export function IconButton({ label, ...rest }: ButtonProps & { icon: IconName; label: string }): JSX.Element {
  return <Button look="quiet" class="icon-only" aria-label={label} title={label} {...rest} />;
}
