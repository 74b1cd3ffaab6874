package dev.roost.web.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

/** The templates in src-web/templates/pages, checked against these parameters when the application is built. */
@CheckedTemplate(basePath = "pages")
final class Templates {
    private Templates() {}

    static native TemplateInstance missions(MissionList list);

    static native TemplateInstance newMission(OnlineTiles tiles);

    static native TemplateInstance mission(MissionCard mission, OnlineTiles tiles);

    static native TemplateInstance crew(MissionCard mission);

    static native TemplateInstance briefing(MissionCard mission);

    static native TemplateInstance regions();

    static native TemplateInstance error(String heading, String detail);
}
