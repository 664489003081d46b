/** The model that `mortise init` leaves: one service, with a form and a list. */
export const starterModel = `<?xml version="1.0" encoding="utf-8"?>
<module xmlns="http://www.xomega.net/omodel" xmlns:xfk="http://www.xomega.net/framework"
        xmlns:rest="http://www.xomega.net/rest" xmlns:ui="http://www.xomega.net/ui">

  <!-- Base types such as string, date and integer key are built in. -->
  <types>
    <type name="contact" base="integer key"/>
    <type name="contact name" base="string" size="50"/>
    <type name="email" base="string" size="100"/>
    <type name="contact kind" base="enumeration"><enum ref="contact kind"/></type>
  </types>

  <enums>
    <enum name="contact kind">
      <item name="Customer" value="C"/>
      <item name="Supplier" value="S"/>
    </enum>
  </enums>

  <!-- A param takes its type from the field of its name. add-to-object puts it on a form or a list. -->
  <structs>
    <struct name="contact data" object="contact">
      <param name="name"/>
      <param name="kind"/>
      <param name="email"/>
      <param name="birthday"/>
      <param name="notes"/>
      <config><xfk:add-to-object class="ContactObject"/></config>
    </struct>
  </structs>

  <objects>
    <object name="contact">
      <fields>
        <field name="contact id" type="contact" key="serial" required="true"/>
        <field name="name" type="contact name" required="true"/>
        <field name="kind" type="contact kind"/>
        <field name="email" type="email"/>
        <field name="birthday" type="date"/>
        <field name="notes" type="memo"/>
      </fields>
      <operations>
        <operation name="read" type="read">
          <input><param name="contact id"/></input>
          <output struct="contact data"/>
          <config><rest:method verb="GET" uri-template="contact/{contact id}"/></config>
        </operation>
        <operation name="create" type="create">
          <input struct="contact data" arg="data"/>
          <output>
            <param name="contact id"/>
            <config><xfk:add-to-object class="ContactObject"/></config>
          </output>
          <config><rest:method verb="POST" uri-template="contact"/></config>
        </operation>
        <operation name="update" type="update">
          <input>
            <param name="contact id"/>
            <struct name="data" ref="contact data"/>
            <config><xfk:add-to-object class="ContactObject"/></config>
          </input>
          <config><rest:method verb="PUT" uri-template="contact/{contact id}"/></config>
        </operation>
        <operation name="delete" type="delete">
          <input>
            <param name="contact id"/>
            <config><xfk:add-to-object class="ContactObject"/></config>
          </input>
          <config><rest:method verb="DELETE" uri-template="contact/{contact id}"/></config>
        </operation>
        <operation name="read list" type="readlist">
          <output list="true">
            <param name="contact id"/>
            <param name="name"/>
            <param name="kind"/>
            <config><xfk:add-to-object class="ContactList"/></config>
          </output>
          <config><rest:method verb="GET" uri-template="contact"/></config>
        </operation>
      </operations>
    </object>
  </objects>

  <!-- customize writes ContactObjectCustomized.ts once, for your own rules. -->
  <xfk:data-objects>
    <xfk:data-object class="ContactObject" customize="true">
      <ui:display><ui:fields field-cols="2"><ui:field param="contact id" hidden="true"/></ui:fields></ui:display>
    </xfk:data-object>
    <xfk:data-object class="ContactList" list="true">
      <ui:display><ui:fields><ui:field param="contact id" hidden="true"/></ui:fields></ui:display>
    </xfk:data-object>
  </xfk:data-objects>
</module>
`;
