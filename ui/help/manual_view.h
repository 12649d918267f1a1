// One page of the manual, whose Markdown and pictures are part of the program.
#pragma once

#include <QTextBrowser>

namespace rackside::ui {

class ManualView : public QTextBrowser
{
    Q_OBJECT

public:
    ManualView();

    // A page is named as in docs/: "show.md", or "show.md#lock".
    static QUrl urlOf(const QString &page);
    // The first page after this one that has these words in it, going round. Empty if none has.
    QUrl nextPageWith(const QString &words) const;

protected:
    void doSetSource(const QUrl &url, QTextDocument::ResourceType type) override;
    QVariant loadResource(int type, const QUrl &url) override;
    void resizeEvent(QResizeEvent *event) override;
    void changeEvent(QEvent *event) override;

private:
    void dress();
    void dressPieces();
};

} // namespace rackside::ui
