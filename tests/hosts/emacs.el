;; What a user does in Emacs, for recipes.test.ts.  -*- lexical-binding: t -*-
(require 'json)
(setq eglot-sync-connect t
      eglot-connect-timeout 240)

(defun visit (name)
  (find-file name)
  ;; Eglot connects after the current command, and a batch run has no commands.
  (run-hooks 'post-command-hook))

(defun line-at (position)
  (save-excursion
    (goto-char position)
    (buffer-substring-no-properties (line-beginning-position) (line-end-position))))

(defun save-anyway ()
  (set-buffer-modified-p t)
  (save-buffer))

(let (seen)
  (visit "broken.pas")
  (flymake-start)
  (with-timeout (240 (error "The server did not answer"))
    (while (not (flymake-diagnostics))
      (accept-process-output nil 0.1)))
  (let ((diagnostic (car (flymake-diagnostics))))
    (push (cons 'error (format "%d: %s"
                               (line-number-at-pos (flymake-diagnostic-beg diagnostic))
                               (flymake-diagnostic-text diagnostic)))
          seen))
  (save-anyway)

  (visit "whole.pas")
  (search-forward "B :=")
  (let ((marker (point-marker)))
    (search-backward "Here")
    (save-anyway)
    (push (cons 'cursorLine (line-at (point))) seen)
    (push (cons 'markedLine (line-at marker)) seen))

  (visit "ANSI.PAS")
  (save-anyway)

  (visit "tools.dpk")
  (save-anyway)

  (visit "part.pas")
  (search-forward "A:=")
  (eglot-format (line-beginning-position) (line-end-position))
  (push (cons 'selection (buffer-substring-no-properties (point-min) (point-max))) seen)

  (with-temp-file "seen.json"
    (insert (json-encode seen))))
