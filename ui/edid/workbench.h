// The EDID workbench: sources on the left, the chosen EDID in the middle, and, on a matrix, its
// inputs on the right. Whatever it makes becomes a new file, so no original is ever changed.
#pragma once

#include "core/base/one_shot.h"
#include "ui/common/banner.h"
#include "ui/common/workspace.h"
#include "ui/edid/edid_view.h"
#include "ui/edid/source_list.h"

class QMimeData;

namespace rackside::ui {

class InputCard;

class Workbench : public QWidget
{
    Q_OBJECT

public:
    // Without a matrix's id it works on files alone. With one it must not outlive that client.
    explicit Workbench(Workspace &workspace, QString matrixId = {});

protected:
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    QWidget *makeSourceCard();
    QWidget *makeViewCard();
    void addButton(QBoxLayout *row, QPushButton *button, const QString &tip,
                   const std::function<void()> &action);
    void refresh();
    // The selection, if it is one EDID.
    std::optional<edid::NamedEdid> chosen() const;
    QList<vtrix::Output> selectedOutputs() const;
    bool canRead() const;

    void import(const QMimeData *data);
    Task<> importWith(std::function<Result<QList<edid::Edid>>()> find, QString name);
    void openFile(const QString &path);
    void addFile(const QString &name, const edid::Edid &content, const QString &message = {});
    void removeFiles();
    void save();
    void fit();
    void edit();
    Task<Result<>> read(QList<vtrix::Output> outputs);
    Task<> buildCommon();

    Workspace &m_workspace;
    QString m_matrixId;
    SourceList *m_sources;
    EdidView *m_view = new EdidView;
    Banner *m_banner = new Banner;
    InputCard *m_inputs = nullptr;
    QHash<QString, QPushButton *> m_buttons;
    OneShot m_refreshTimer{this, &Workbench::refresh};
    bool m_reading = false;
    FlowScope m_flows;
};

} // namespace rackside::ui
