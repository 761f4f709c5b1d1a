// Package watch says when a grammar's files have been saved.
package watch

import (
	"context"
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/fsnotify/fsnotify"
)

// settle is how long the files must be quiet: one save is often several events.
const settle = 80 * time.Millisecond

// Files reports each save of any of the files, or of a .toml file anywhere
// under root if that is a folder, until ctx ends. Then the channel is closed.
// It watches folders, since editors save by renaming.
func Files(ctx context.Context, root string, files []string) (<-chan struct{}, error) {
	notifier, err := fsnotify.NewWatcher()
	if err != nil {
		return nil, err
	}
	w := &watcher{notifier: notifier}
	for _, file := range files {
		err = errors.Join(err, w.addFile(file))
		if target, unresolved := filepath.EvalSymlinks(file); unresolved == nil {
			err = errors.Join(err, w.addFile(target))
		}
	}
	if root != "" {
		w.addTree(root)
	}
	if err != nil {
		return nil, errors.Join(err, notifier.Close())
	}
	saves := make(chan struct{}, 1)
	go w.run(ctx, saves)
	return saves, nil
}

type watcher struct {
	notifier *fsnotify.Watcher
	files    []string
	folders  []string // in which a new file counts too
}

func (w *watcher) addFile(file string) error {
	file, err := filepath.Abs(file)
	if err != nil {
		return err
	}
	w.files = append(w.files, file)
	return w.notifier.Add(filepath.Dir(file))
}

// addTree does what it can: a folder that cannot be watched cannot be loaded either, which is reported then.
func (w *watcher) addTree(root string) {
	root, _ = filepath.Abs(root)
	_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() {
			return nil
		}
		if path != root && isHidden(path) || w.notifier.Add(path) != nil {
			return fs.SkipDir
		}
		w.folders = append(w.folders, path)
		return nil
	})
}

func isHidden(path string) bool { return strings.HasPrefix(filepath.Base(path), ".") }

func (w *watcher) matters(event fsnotify.Event) bool {
	inTree := slices.Contains(w.folders, filepath.Dir(event.Name)) && !isHidden(event.Name)
	if inTree && event.Has(fsnotify.Create) {
		w.addTree(event.Name)
	}
	return event.Op != fsnotify.Chmod &&
		(slices.Contains(w.files, event.Name) || inTree && filepath.Ext(event.Name) == ".toml")
}

func (w *watcher) run(ctx context.Context, saves chan<- struct{}) {
	defer close(saves)
	defer func() { _ = w.notifier.Close() }()
	var quiet <-chan time.Time
	for {
		select {
		case <-ctx.Done():
			return
		case event := <-w.notifier.Events:
			if w.matters(event) {
				quiet = time.After(settle)
			}
		case err := <-w.notifier.Errors:
			if errors.Is(err, fsnotify.ErrEventOverflow) { // a save may be among the lost events
				quiet = time.After(settle)
			}
		case <-quiet:
			select {
			case saves <- struct{}{}:
			default:
			}
		}
	}
}
