// Steps and toggles, which depend on what the device has now.
#include "core/base/level.h"
#include "core/base/side_by_side.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/control/desk.h"

namespace rackside {
namespace {

// Someone may have turned the level at the device, so it is read first, unless the order that this
// one waited for has only just read it back.
Task<Result<>> writeSteps(const Kind *kind, QPointer<Device> device, QJsonObject values,
                          bool wasJustRead, Claim claim)
{
    if (!wasJustRead) {
        if (const Result<> read = co_await kind->read(device); !read || !device)
            co_return read ? FlowScope::cancelled() : read;
    }
    for (const Setting &setting : kind->settings(*device)) {
        const QJsonValue value = values.value(setting.key);
        if (!setting.isStep(value))
            continue;
        if (setting.confirmed().isNull()) {
            co_return device->error(
                ErrorCode::Unsupported,
                Tr::tr("%1 is not known, so it cannot take a step. Give a level.")
                    .arg(setting.label));
        }
        const LevelChange step{value.toString().toInt(), true};
        values[setting.key] = step.appliedTo(setting.last.toInt(), setting.maximum);
    }
    std::vector<Task<Result<>>> writes;
    for (const Write &write : kind->writes(device, values))
        writes.push_back(write.start(claim));
    co_return co_await sideBySide(std::move(writes));
}

} // namespace

// A step takes the place that any level would have among the writes.
QList<Write> Desk::writesFor(const Order &order, const Claim &claim) const
{
    const Kind &kind = m_rack.kindOf(order.device);
    Device *device = m_rack.device(order.device);
    QJsonObject standIns = order.values;
    for (const QString &key : order.values.keys()) {
        if (order.stakes.value(key).value(0).isStep && standIns.value(key).isString()
            && !findSetting(kind.settings(*device), key)->stepsItself)
            standIns[key] = 0;
    }
    QList<Write> writes = kind.writes(device, standIns);
    for (Write &write : writes) {
        QJsonObject own;
        bool hasStep = false;
        for (const QString &key : std::as_const(write.keys)) {
            own[key] = order.values[key];
            hasStep |= order.values[key] != standIns.value(key);
        }
        if (hasStep)
            write.start =
                std::bind_front(writeSteps, &kind, device, own, !claim.on(write.keys).isDue());
    }
    return writes;
}

Task<Result<QJsonValue>> Desk::setValue(Caller caller, QString id, QString key, QJsonValue value,
                                        QJsonValue fade)
{
    const QPointer<Device> device = m_rack.device(id);
    const auto setting = [&] { return findSetting(m_rack.settings(id), key).value_or(Setting()); };
    if (setting().accepted(setting().toggled(value)) == Setting::toggle && checkUnlocked(caller)) {
        const Pending<> reaching = m_flows.follow(m_rack.reach(id, caller));
        Result<> known = co_await reaching;
        if (known && device) {
            const Pending<> reading = m_flows.follow(m_rack.kindOf(id).read(device));
            known = co_await reading;
        }
        if (!known || !device)
            co_return known ? FlowScope::cancelled() : known.error();
    }
    const Setting before = setting();
    Order order{caller, id, {{key, value}}, Reach::Gang};
    if (!fade.isNull()) {
        const std::optional<Setting> duration = findDuration(m_rack.settings(id), key);
        if (!duration)
            co_return turnAway(order,
                               badInput(Tr::tr("%1 cannot fade.").arg(printable(key).left(40))))
                .error();
        order.values[duration->key] = fade;
    }
    const Pending<> change = m_flows.follow(set(order));
    if (const Result<> done = co_await change; !done)
        co_return done.error();
    const QJsonValue accepted = *before.accepted(value);
    co_return before.isStep(accepted) ? Result<QJsonValue>(setting().last)
                                      : before.settled(accepted);
}

} // namespace rackside
