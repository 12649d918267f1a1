#include "core/scenes/site_rules.h"

#include "core/scenes/scene.h"

namespace rackside {

SiteRules siteRules(const Kinds &kinds)
{
    QStringList keys;
    for (const std::shared_ptr<Kind> &kind : kinds)
        keys.append(kind->key());
    return {[keys](const QString &key) { return keys.contains(key); },
            [](const QJsonObject &sections) {
                return parseScenes(sections.value(Scene::siteSection)).outcome();
            }};
}

} // namespace rackside
